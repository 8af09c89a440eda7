package org.panlens.internal.informed.pack;

import org.panlens.internal.informed.format.SideHeader;

/**
 * What packing made.
 *
 * @param bytes the size of the side data, all counted
 * @param capacity the bytes that the mix could hide; 0 with a side file
 * @param margin how far the mark was kept under the masking threshold, in decibels
 */
public record PackResult(SideHeader header, long bytes, long capacity, int margin) {
  public double kilobitsPerSecond() {
    return bytes / 125.0 * header.sampleRate() / header.length();
  }
}
