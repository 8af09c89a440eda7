package org.panlens.side;

/**
 * One of the stems that a side file describes.
 *
 * @param position from -100 (left) to 100 (right); for a stereo stem, its balance
 */
public record Stem(String name, double position, boolean stereo) {}
