package org.panlens.bench.train;

import java.util.List;
import org.panlens.bench.train.audio.Dice;
import org.panlens.bench.train.audio.Mix;
import org.panlens.bench.train.audio.Song;
import org.panlens.internal.focus.Features;
import org.panlens.internal.focus.Scene;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;

/** Plays mixes through the plugin's own feature code, and keeps examples. */
final class Harvester {
  private final Truth truth;
  private final Scene scene;
  private final Features features;
  private final Spectrum frame;

  Harvester(Latency latency) {
    FrameFormat format = FrameFormat.of(Song.RATE, latency);
    truth = new Truth(format);
    scene = new Scene(format);
    features = new Features(scene);
    frame = new Spectrum(format.bins());
  }

  List<Lesson> harvest(Mix mix, Dice dice) {
    truth.measure(mix, dice);
    List<Draw> draws = Aim.at(mix, dice).stream().map(a -> new Draw(mix, truth, a, dice)).toList();
    float[][] audio = mix.audio();
    scene.reset();
    for (int number = 0, index = 0; index < Truth.FRAMES; number++) {
      truth.analyse(audio[0], audio[1], number, frame);
      scene.listen(frame);
      if (number == truth.frames[index]) {
        for (Draw draw : draws) {
          if (draw.wants(index)) {
            features.describe(frame, draw.aim.position(), draw.aim.width());
            draw.take(index, frame, features);
          }
        }
        index++;
      }
    }
    return draws.stream().map(draw -> draw.lesson).toList();
  }
}
