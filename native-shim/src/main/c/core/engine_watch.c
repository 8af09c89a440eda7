#include "core/engine_watch.h"

#include "core/jvm.h"
#include "link/message.h"

#include <stdio.h>

#define START_LIMIT (60 * PL_SECOND)
#define STALL_LIMIT (5 * PL_SECOND)
#define SHORT_LIFE (30 * PL_SECOND)

enum { FAILURES_TO_GIVE_UP = 3, MESSAGES_AT_A_TIME = 64 };

static void set_side_status(pl_engine_watch *watch, int state, const char *reason) {
  watch->stalled = 0; // the engine may have waited for the file until now
  watch->report.side_state = state;
  snprintf(watch->report.side_problem, PL_REASON_SIZE, "%.*s", PL_REASON_SIZE - 1, reason);
  watch->report.serial++;
}

static void set_network_status(pl_engine_watch *watch, bool loading, const char *problem) {
  watch->stalled = 0;
  watch->loading_network = loading;
  snprintf(watch->report.network_problem, PL_REASON_SIZE, "%.*s", PL_REASON_SIZE - 1, problem);
  watch->report.serial++;
}

// The first retry is immediate; later ones wait from a quarter of a second up to half a minute.
static void plan_restart(pl_plugin *plugin, pl_engine_watch *watch, bool failure) {
  watch->failures = failure ? watch->failures + 1 : 0;
  int doublings = watch->failures < 9 ? watch->failures : 9;
  watch->next_start = pl_now() + (doublings > 1 ? (PL_SECOND / 16) << doublings : 0);
  plugin->engine_state =
      watch->failures >= FAILURES_TO_GIVE_UP ? PL_ENGINE_FAILED : PL_ENGINE_RESTARTING;
  plugin->generation++;
}

static void bury(pl_plugin *plugin, pl_engine_watch *watch, const char *what) {
  int id = pl_child_id(watch->child);
  pl_fate fate = pl_jvm_end(&watch->child, PL_ENGINE);
  pl_log("engine %d %s (%s)", id, what, fate.text);
  // Being killed after a good start is no fault of the engine's, however often it happens.
  bool crashed_early = !fate.killed && pl_now() - watch->started < SHORT_LIFE;
  plan_restart(plugin, watch, plugin->engine_state != PL_ENGINE_RUNNING || crashed_early);
}

static void start(pl_plugin *plugin, pl_engine_watch *watch) {
  watch->started = watch->last_look = pl_now();
  watch->stalled = 0;
  watch->side_sent = 0;
  set_network_status(watch, false, "");
  watch->child = pl_jvm_start(PL_ENGINE, plugin->audio.feed.shared, plugin->generation);
  if (!watch->child)
    plan_restart(plugin, watch, true);
}

// False if the engine is gone.
static bool listen(pl_plugin *plugin, pl_engine_watch *watch) {
  pl_message message;
  for (int i = 0; i < MESSAGES_AT_A_TIME; i++) {
    int received = pl_message_receive(pl_child_channel(watch->child), &message, 0);
    if (received <= 0)
      return received == 0;
    if (message.kind == PL_MESSAGE_READY) {
      pl_jvm_relay(watch->child, PL_ENGINE);
      pl_log("engine %d is ready after %d ms", pl_child_id(watch->child),
             (int)((pl_now() - watch->started) / PL_MILLISECOND));
      watch->stalled = 0;
      plugin->engine_state = PL_ENGINE_RUNNING;
    } else if (message.kind == PL_MESSAGE_SIDE_STATUS && message.index == watch->side_seen &&
               message.value >= 0 && message.value < 256) {
      set_side_status(watch, (int)message.value, message.text);
    } else if (message.kind == PL_MESSAGE_NETWORK) {
      set_network_status(watch, message.index, message.text);
    }
  }
  return true;
}

static bool is_hung(pl_plugin *plugin, pl_engine_watch *watch) {
  int64_t now = pl_now(), passed = now - watch->last_look;
  watch->last_look = now;
  bool running = plugin->engine_state == PL_ENGINE_RUNNING;
  uint64_t progress = plugin->audio.feed.memory->progress;
  bool working = progress != watch->progress_seen || progress == plugin->audio.feed.goal;
  if ((running && working) || !pl_rate_is_supported(plugin))
    watch->stalled = 0;
  else if (passed < PL_SECOND) // otherwise the host stood still too
    watch->stalled += passed;
  watch->progress_seen = progress;
  bool busy = !running || watch->loading_network || watch->report.side_state == PL_SIDE_LOADING;
  return watch->stalled > (busy ? START_LIMIT : STALL_LIMIT);
}

static void pass_on_side_file(pl_plugin *plugin, pl_engine_watch *watch) {
  pl_lock(plugin->lock);
  const pl_notes *notes = &plugin->notes;
  int32_t serial = plugin->side_serial;
  if (serial != watch->side_seen)
    set_side_status(watch, notes->side_path[0] ? PL_SIDE_LOADING : PL_SIDE_NONE, "");
  watch->side_seen = serial;
  if (watch->child && serial != watch->side_sent &&
      pl_message_send(pl_child_channel(watch->child), false, PL_MESSAGE_SIDE, serial,
                      notes->side_offset, notes->side_path))
    watch->side_sent = serial;
  pl_unlock(plugin->lock);
}

void pl_tend_engine(pl_plugin *plugin, pl_engine_watch *watch) {
  if (watch->child) {
    pl_jvm_relay(watch->child, PL_ENGINE);
    if (!listen(plugin, watch))
      bury(plugin, watch, "died");
    else if (is_hung(plugin, watch))
      bury(plugin, watch, "hung and was killed");
  }
  bool supported = pl_rate_is_supported(plugin);
  if (!supported && !watch->rate_logged)
    pl_log("the sample rate is %.0f Hz; Panlens works from 8 to 384 kHz, so the sound passes dry",
           plugin->rate);
  watch->rate_logged = !supported;
  if (!watch->child && plugin->active && supported && pl_now() >= watch->next_start)
    start(plugin, watch);
  pass_on_side_file(plugin, watch);
}
