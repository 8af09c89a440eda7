package org.panlens.cli.play;

/** Where the player's sound goes. */
interface SoundDevice extends AutoCloseable {

  /**
   * Queues samples, and waits until there is room for more.
   *
   * @throws PanlensException if the device has gone
   */
  void play(float[] left, float[] right, int count);

  /** How many frames are queued and not yet heard. */
  int queued();

  @Override
  void close();
}
