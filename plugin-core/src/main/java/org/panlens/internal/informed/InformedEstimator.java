package org.panlens.internal.informed;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.separate.InformedSeparator;
import org.panlens.internal.informed.separate.MatchState;
import org.panlens.internal.informed.separate.MixFraming;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.internal.stft.Windows;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;
import org.panlens.side.SideFile;
import org.panlens.side.SideStatus;

/**
 * The Informed method: a zone's part is the stem that it names, or the stems that lie in it. All of
 * it runs on the audio thread.
 */
public final class InformedEstimator implements Estimator {
  /** A stem leaves a zone over this many position units beyond its edge, so a sweep is smooth. */
  private static final float FADE = 2;

  private final InformedSeparator separator;
  private final Spectrum contested;
  private @Nullable SideFile file;
  private SideStatus status = SideStatus.NO_FILE;

  public InformedEstimator(FrameFormat format) {
    contested = new Spectrum(format.bins());
    separator =
        new InformedSeparator(
            new MixFraming(
                format.sampleRate(),
                format.hop(),
                Windows.analysis(format),
                Windows.synthesis(format)));
  }

  /** How much of a stem a zone takes by position, from 0 to 1. */
  public static float share(float stemPosition, float zonePosition, float zoneWidth) {
    float outside = Math.abs(stemPosition - zonePosition) - zoneWidth / 2;
    return Math.max(0, Math.min(1, 1 - outside / FADE));
  }

  /** Changes the side file from the next frame on. Giving the one in use changes nothing. */
  public void use(@Nullable SideFile file) {
    if (!Objects.equals(file, this.file)) {
      this.file = file;
      reset();
    }
  }

  /** As of the last frame. */
  public SideStatus status() {
    return status;
  }

  @Override
  public void reset() {
    status = file == null ? SideStatus.NO_FILE : SideStatus.WAITING;
    if (file != null) {
      separator.restart(file.blocks().header());
    }
  }

  @Override
  public void listen(Frame frame) {
    if (file == null) {
      return;
    }
    MatchState match =
        separator.listen(file.blocks(), frame.mix(), frame.songPosition(), frame.unbroken());
    status =
        switch (match) {
          case UNDECIDED -> SideStatus.WAITING;
          case MATCH -> SideStatus.MATCHING;
          case MISMATCH -> SideStatus.MISMATCH;
          case OUTSIDE -> SideStatus.OUTSIDE_SONG;
        };
  }

  @Override
  public boolean ready() {
    return status == SideStatus.MATCHING;
  }

  @Override
  public void estimate(Frame frame, Zone zone, Spectrum part) {
    part.clear();
    SideHeader header = header();
    for (int stem = 0; stem < header.stems().size(); stem++) {
      float share = share(header, stem, zone);
      if (share > 0) {
        separator.addStem(header, stem, share, part);
      }
    }
  }

  @Override
  public boolean contest(Zone zone, Spectrum part, Zone rival, float[] claim) {
    SideHeader header = header();
    boolean any = false;
    for (int stem = 0; stem < header.stems().size(); stem++) {
      float share = share(header, stem, zone) * share(header, stem, rival);
      if (share > 0) {
        if (!any) {
          contested.clear();
        }
        separator.addStem(header, stem, share, contested);
        any = true;
      }
    }
    for (int k = 0; any && k < claim.length; k++) {
      float fraction = dot(contested, part, k) / (dot(part, part, k) + Float.MIN_NORMAL);
      claim[k] = Math.max(0, Math.min(1, fraction));
    }
    return any;
  }

  private SideHeader header() {
    return Objects.requireNonNull(file).blocks().header();
  }

  /** A zone that names a stem has it to itself, whatever other zone the stem lies in. */
  private static float share(SideHeader header, int stem, Zone zone) {
    if (zone.stem() != 0) {
      return zone.stem() == stem + 1 ? 1 : 0;
    }
    for (int index = 0; index < Parameters.ZONES; index++) {
      ZoneParameters other = Parameters.zone(index);
      if (zone.isOn(other.on()) && zone.get(other.stem()) == stem + 1) {
        return 0;
      }
    }
    return share(header.stems().get(stem).position(), zone.position(), zone.width());
  }

  private static float dot(Spectrum a, Spectrum b, int k) {
    return a.leftRe[k] * b.leftRe[k]
        + a.leftIm[k] * b.leftIm[k]
        + a.rightRe[k] * b.rightRe[k]
        + a.rightIm[k] * b.rightIm[k];
  }
}
