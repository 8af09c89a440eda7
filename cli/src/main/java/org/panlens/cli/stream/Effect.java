package org.panlens.cli.stream;

/** Makes one or more stereo outputs of one stereo input. */
public interface Effect {
  /** How many samples late all outputs are. */
  int latency();

  int outputs();

  /** Replaces the block's input with the outputs. */
  void process(Block block);
}
