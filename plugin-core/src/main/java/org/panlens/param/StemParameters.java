package org.panlens.param;

import java.util.List;

/**
 * The fader of one of the stems that the network finds. It multiplies whatever the zones make of
 * that stem.
 *
 * @param id the stem's name, with which its parameters' ids start
 */
public record StemParameters(String id, Parameter gain, Parameter mute, Parameter solo) {
  /** The three parameters. */
  public List<Parameter> all() {
    return List.of(gain, mute, solo);
  }
}
