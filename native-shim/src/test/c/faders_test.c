// With no engine at all. SamplesTest holds the faders to the processor's own, bit for bit.
#include "support/testing.h"

#include <math.h>

enum { RATE = 48000, LATENCY = 5120, FRAMES = 4 * LATENCY, SETTLING = 2400 };

static float in[FRAMES], out[FRAMES];

static pl_plugin *started(bool early_automation) {
  pl_plugin *plugin = pl_create(NULL, NULL);
  plugin->engine_state = PL_ENGINE_FAILED;
  pl_set_early_automation(plugin, early_automation);
  pl_set_value(plugin, index_of("output.gain"), -20);
  pl_audio_start(plugin, pl_format_of(RATE, 1));
  for (int i = 0; i < FRAMES; i++)
    in[i] = 1;
  return plugin;
}

// A steady 1, with a change half way. False if the block failed.
static bool run(pl_plugin *plugin, const char *id, double value) {
  const float *const inputs[2] = {in, in};
  float *const outputs[2] = {out, out};
  pl_begin_block(plugin, FRAMES);
  pl_process(plugin, inputs, outputs, 0, FRAMES / 2);
  pl_automate(plugin, index_of(id), value);
  pl_process(plugin, inputs, outputs, FRAMES / 2, FRAMES / 2);
  return pl_end_block(plugin);
}

static bool is(int frame, double value) {
  return fabs(out[frame] - value) < 1e-6;
}

static void a_change_is_heard_from(bool early_automation, int frame, const char *id, double value,
                                   double factor) {
  pl_plugin *plugin = started(early_automation);
  CHECK(run(plugin, id, value));
  CHECK(is(LATENCY + SETTLING, 0.1) && is(frame - 1, 0.1));
  CHECK(!is(frame + 1, 0.1) && is(frame + SETTLING, factor));
  for (int i = frame; i < FRAMES; i++)
    CHECK(fabsf(out[i] - out[i - 1]) < 0.005);
  pl_destroy(plugin);
}

static void play(pl_plugin *plugin, uint32_t offset, uint32_t count) {
  const float *const inputs[2] = {in, in};
  float *const outputs[2] = {out, out};
  pl_begin_block(plugin, count);
  pl_process(plugin, inputs, outputs, offset, count);
  pl_end_block(plugin);
}

// The frames' crossfade from a change at this frame is half done half a hop before the next hop.
// The gain is then the harmonic mean of 0.1 and 1. Early automation brings that half a frame
// forward.
static void check_gain_in_step(bool early_automation, int frame) {
  int halfway = (frame / 1024 + 1) * 1024 - 512 + LATENCY - (early_automation ? 2048 : 0);
  CHECK(is(halfway - 1537, 0.1) && is(halfway, 2 / 11.0) && is(halfway + 1536, 1));
  for (int i = halfway - 1537; i < FRAMES; i++)
    CHECK(fabsf(out[i] - out[i - 1]) < 0.002);
}

static void a_gain_that_changes_with_a_zone_follows_the_frames(bool early_automation) {
  pl_plugin *plugin = started(early_automation);
  play(plugin, 0, 9000);
  pl_automate(plugin, index_of("output.gain"), 0);
  pl_automate(plugin, index_of("zone1.gain"), -20);
  play(plugin, 9000, FRAMES - 9000);
  check_gain_in_step(early_automation, 9000);
  pl_destroy(plugin);
}

static void an_undo_reaches_one_block_whole_though_a_block_comes_in_the_middle(void) {
  pl_plugin *plugin = started(false);
  uint32_t gain = index_of("output.gain"), zone = index_of("zone1.gain");
  pl_gesture_hold(plugin, zone, true);
  pl_gesture_hold(plugin, gain, true);
  pl_gesture_change(plugin, gain, 0);
  play(plugin, 0, 9000);
  pl_gesture_change(plugin, zone, -20);
  pl_gesture_hold(plugin, zone, false);
  play(plugin, 9000, FRAMES - 9000);
  check_gain_in_step(false, 9000);
  pl_destroy(plugin);
}

static void the_editor_hears(pl_listening what, double factor) {
  static pl_editor_memory editor;
  pl_plugin *plugin = started(false);
  plugin->heard = &editor;
  plugin->listening = what;
  plugin->listening_decibels = 20;
  run(plugin, "bypass", 0);
  CHECK(fabs(out[FRAMES - 1] - factor) < 1e-5 && editor.heard[2][FRAMES - 1] == 0.1f);

  pl_set_offline(plugin, true);
  run(plugin, "bypass", 0);
  CHECK(is(0, 0.1));
  pl_set_offline(plugin, false);
  plugin->heard = NULL;
  run(plugin, "bypass", 0);
  CHECK(is(FRAMES - 1, 0.1));
  pl_destroy(plugin);
}

static void in_mono_both_channels_carry_the_mean_but_not_in_an_export(bool offline) {
  static pl_editor_memory editor;
  static float right[FRAMES];
  pl_plugin *plugin = started(false);
  plugin->heard = &editor;
  plugin->listening_in_mono = true;
  pl_set_offline(plugin, offline);
  pl_begin_block(plugin, FRAMES);
  pl_process(plugin, (const float *[]){in, NULL}, (float *[]){out, right}, 0, FRAMES);
  pl_end_block(plugin);
  CHECK(is(FRAMES - 1, offline ? 0.1 : 0.05));
  CHECK(fabs(right[FRAMES - 1] - (offline ? 0 : 0.05)) < 1e-6);
  CHECK(editor.heard[3][FRAMES - 1] == 0);
  pl_destroy(plugin);
}

static void only_an_offline_block_that_is_not_bypassed_fails(void) {
  pl_plugin *plugin = started(false);
  CHECK(run(plugin, "bypass", 1));
  pl_set_offline(plugin, true);
  CHECK(run(plugin, "bypass", 1) && plugin->failed_export == PL_EXPORT_SOUND);
  CHECK(!run(plugin, "bypass", 0) && plugin->failed_export == PL_EXPORT_NO_ENGINE);
  pl_destroy(plugin);
}

int main(void) {
  for (int early_automation = 0; early_automation < 2; early_automation++) {
    int frame = FRAMES / 2 + (early_automation ? 0 : LATENCY);
    a_change_is_heard_from(early_automation, frame, "output.gain", 0, 1);
    a_change_is_heard_from(early_automation, frame, "bypass", 1, 1);
    a_gain_that_changes_with_a_zone_follows_the_frames(early_automation);
  }
  an_undo_reaches_one_block_whole_though_a_block_comes_in_the_middle();
  the_editor_hears(PL_HEAR_CHANGE, -0.9);
  the_editor_hears(PL_HEAR_INPUT, 10);
  for (int offline = 0; offline < 2; offline++)
    in_mono_both_channels_carry_the_mean_but_not_in_an_export(offline);
  only_an_offline_block_that_is_not_bypassed_fails();
}
