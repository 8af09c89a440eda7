package org.panlens.internal.remix;

import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.voice.VoiceCue;
import org.panlens.param.Voice;

/**
 * The frames in which zones look for their parts: the mix, or one of the two layers that the voice
 * cue splits it into. A method sees a layer as it would a mix, so a narrow zone finds one singer
 * among the voices alone.
 */
final class Layers {
  static final Voice[] ALL = Voice.values();

  private final Frame mix;
  private final Lazy<VoiceCue> cue;

  Layers(Frame mix) {
    this.mix = mix;
    cue = new Lazy<>(() -> new VoiceCue(mix));
  }

  VoiceCue cue() {
    return cue.get();
  }

  Frame frame(Voice layer) {
    return layer == Voice.ANY ? mix : layer == Voice.ONLY ? cue().voice() : cue().backing();
  }

  /** How much of each bin is voice. */
  float[] voiceShare() {
    return cue().share();
  }

  /** Whether the zone takes from the layer, so that it has to share with the others that do. */
  static boolean reaches(Zone zone, Voice layer) {
    return zone.on() && (layer == Voice.ANY || zone.voice() == Voice.ANY || zone.voice() == layer);
  }
}
