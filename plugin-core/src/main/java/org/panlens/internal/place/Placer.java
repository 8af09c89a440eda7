package org.panlens.internal.place;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.control.Controls;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Adress;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.method.Locator;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Method;
import org.panlens.param.Parameters;

/**
 * Finds the zones' parts of a frame. For each frame, call:
 *
 * <ol>
 *   <li>{@link #listen}, also while no zone acts, as an estimator has a memory;
 *   <li>{@link #find}, if the frame is to be mixed;
 *   <li>{@link #partsOf} for each group of stems.
 * </ol>
 */
public final class Placer {
  /** How many sets of stems the zones can choose at once. Each needs an estimator of its own. */
  public static final int SELECTIONS = Parameters.ZONES;

  private final Frame mix;
  private final Locator sigmoid = new Sigmoid();
  private final Locator adress;
  private final Gates gates;
  private final MaskSharing sharing;
  private final Placement placement;
  private final Selection[] selections = new Selection[SELECTIONS];

  // By zone.
  private final int[] selectionOf = new int[Parameters.ZONES];
  private final float[][] gateOf = new float[Parameters.ZONES][];
  private final Spectrum[] estimates = new Spectrum[Parameters.ZONES];

  /** By zone, and by a group's first stem: the group's share of an estimate made from several. */
  private final Spectrum[][] ofGroups = new Spectrum[Parameters.ZONES][Stems.COUNT];

  private final float[] scratch;

  /** By selection. Null under a locator. */
  private Estimator @Nullable [] estimators;

  public Placer(Frame mix) {
    this.mix = mix;
    int bins = mix.format().bins();
    adress = new Adress(bins);
    gates = new Gates(mix);
    sharing = new MaskSharing(bins);
    placement = new Placement(bins);
    Arrays.setAll(selections, index -> new Selection(mix));
    Arrays.setAll(estimates, zone -> new Spectrum(bins));
    for (Spectrum[] ofZone : ofGroups) {
      Arrays.setAll(ofZone, stem -> new Spectrum(bins));
    }
    scratch = new float[bins];
  }

  /**
   * Takes in the frame just split.
   *
   * @param chosen the method's estimators, one for each selection in use; null for a locator
   */
  public void listen(Stems stems, Controls controls, Estimator @Nullable [] chosen) {
    select(stems, controls);
    for (int index = 0; chosen != null && index < SELECTIONS; index++) {
      Selection selection = selections[index];
      if (selection.isCurrent(mix)) {
        if (chosen != estimators || selection.since() == mix.serial()) {
          chosen[index].reset();
        }
        chosen[index].listen(selection.frame());
      }
    }
    estimators = chosen;
  }

  /** Does the work that is the same for all stems: each zone's gate, and positions or estimates. */
  public void find(Stems stems, Controls controls) {
    if (!controls.needsParts()) {
      return;
    }
    for (Zone zone : controls.zones()) {
      if (zone.on()) {
        gateOf[zone.index()] = gates.of(zone);
      }
      Estimator estimator = estimatorOf(zone, controls);
      if (estimator != null) {
        estimate(estimator, zone, stems, controls);
      }
    }
    Locator locator = controls.method() == Method.ADRESS ? adress : sigmoid;
    for (Selection selection : selections) {
      if (estimators == null && selection.isCurrent(mix)) {
        locator.locate(selection.frame(), selection.position, selection.share);
      }
    }
  }

  /** Valid until the next call. */
  public Placement partsOf(Stems stems, int group, Controls controls) {
    placement.clear(estimators == null && controls.needsParts());
    if (placement.isMasks()) {
      drawMasks(stems.sum(group).mix(), group, controls.zones());
      return placement;
    }
    for (Zone zone : controls.zones()) {
      Estimator estimator = estimatorOf(zone, controls);
      if (estimator != null && Placement.reaches(zone, group)) {
        Spectrum part =
            group == zone.stems()
                ? estimates[zone.index()]
                : ofGroups[zone.index()][Integer.numberOfTrailingZeros(group)];
        float[] weights = placement.add(zone, part);
        weighEstimate(estimator, zone, group, controls.zones(), weights);
      }
    }
    return placement;
  }

  private void estimate(Estimator estimator, Zone zone, Stems stems, Controls controls) {
    estimator.estimate(selectionOf(zone).frame(), zone, estimates[zone.index()]);
    for (int stem = 0; stem < Stems.COUNT; stem++) {
      int group = controls.groupLedBy(stem);
      if (Placement.reaches(zone, group) && group != zone.stems()) {
        estimator.estimateWithin(stems.sum(group).mix(), zone, ofGroups[zone.index()][stem]);
      }
    }
  }

  /** A set of stems keeps its selection, and so its estimator's memory, while any zone has it. */
  private void select(Stems stems, Controls controls) {
    for (Selection selection : selections) {
      int set = selection.set();
      boolean kept = controls.zonesChooseStems() ? controls.choosesStems(set) : set == Stems.ALL;
      if (kept) {
        selection.update(stems, set);
      }
    }
    for (Zone zone : controls.zones()) {
      if (zone.on()) {
        selectionOf[zone.index()] = selectionFor(stems, zone.stems());
      }
    }
    if (!controls.zonesChooseStems()) {
      selectionFor(stems, Stems.ALL);
    }
  }

  private int selectionFor(Stems stems, int set) {
    for (int index = 0; indexOf(set) < 0; index++) {
      if (!selections[index].isCurrent(mix)) {
        selections[index].update(stems, set);
      }
    }
    return indexOf(set);
  }

  /** Among the selections of this frame, or -1. */
  private int indexOf(int set) {
    for (int index = 0; index < SELECTIONS; index++) {
      if (selections[index].isCurrent(mix) && selections[index].set() == set) {
        return index;
      }
    }
    return -1;
  }

  private Selection selectionOf(Zone zone) {
    return selections[selectionOf[zone.index()]];
  }

  /** Null unless the zone's part is needed and can be estimated. */
  private @Nullable Estimator estimatorOf(Zone zone, Controls controls) {
    if (estimators == null || !(controls.acts(zone) || controls.needsOutputOf(zone))) {
      return null;
    }
    Estimator estimator = estimators[selectionOf[zone.index()]];
    return estimator.ready() ? estimator : null;
  }

  private void drawMasks(Spectrum spectrum, int group, Zone[] zones) {
    for (Zone zone : zones) {
      if (Placement.reaches(zone, group)) {
        Sigmoid.mask(zone, selectionOf(zone).position, placement.add(zone, spectrum));
      }
    }
    sharing.share(zones, gateOf, placement);
    for (Zone zone : zones) {
      if (placement.has(zone)) {
        Vectors.multiply(placement.weights(zone), selectionOf(zone).share, placement.weights(zone));
      }
    }
  }

  /** The zone's gate, scaled down where the claims on a bin of its part add up to more than one. */
  private void weighEstimate(
      Estimator estimator, Zone zone, int group, Zone[] zones, float[] weights) {
    float[] gate = gateOf[zone.index()];
    System.arraycopy(gate, 0, weights, 0, weights.length);
    for (Zone rival : zones) {
      if (Placement.reaches(rival, group)
          && rival.index() != zone.index()
          && estimator.contest(zone, estimates[zone.index()], rival, scratch)) {
        Vectors.addProduct(scratch, gateOf[rival.index()], weights);
      }
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] = gate[k] / (1 + Functions.positivePart(weights[k] - 1));
    }
  }
}
