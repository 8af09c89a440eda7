package org.panlens.internal.stems;

import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;
import org.panlens.internal.voice.VoiceCue;

/** Two stems: the voice and the backing. */
public final class VoiceSplitter implements StemSplitter {
  private final VoiceCue cue;

  public VoiceSplitter(Frame mix) {
    cue = new VoiceCue(mix);
  }

  @Override
  public int count() {
    return 2;
  }

  @Override
  public void split(Spectrum[] stems) {
    cue.listen();
    stems[0].copyFrom(cue.voice().mix());
  }
}
