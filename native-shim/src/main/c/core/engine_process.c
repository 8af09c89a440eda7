#include "core/engine_process.h"

#include "core/jvm.h"
#include "link/message.h"

#include <stdio.h>

#define START_LIMIT (60 * PL_SECOND)
#define STALL_LIMIT (5 * PL_SECOND)
#define SHORT_LIFE (30 * PL_SECOND)

enum { FAILURES_TO_GIVE_UP = 3, MESSAGES_AT_A_TIME = 64 };

static void set_side_status(pl_engine_process *engine, int state, const char *reason) {
  engine->stalled = 0; // the engine may have waited for the file until now
  engine->report.side_state = state;
  snprintf(engine->report.side_problem, PL_REASON_SIZE, "%.*s", PL_REASON_SIZE - 1, reason);
  engine->report.serial++;
}

static void set_network_status(pl_engine_process *engine, bool loading, const char *problem) {
  engine->stalled = 0;
  engine->loading_network = loading;
  snprintf(engine->report.network_problem, PL_REASON_SIZE, "%.*s", PL_REASON_SIZE - 1, problem);
  engine->report.serial++;
}

// The first retry is immediate; later ones wait from a quarter of a second up to half a minute.
static void plan_restart(pl_plugin *plugin, pl_engine_process *engine, bool failure) {
  engine->failures = failure ? engine->failures + 1 : 0;
  int doublings = engine->failures < 9 ? engine->failures : 9;
  engine->next_start = pl_now() + (doublings > 1 ? (PL_SECOND / 16) << doublings : 0);
  plugin->engine_state =
      engine->failures >= FAILURES_TO_GIVE_UP ? PL_ENGINE_FAILED : PL_ENGINE_RESTARTING;
  plugin->generation++;
}

static void end_and_restart(pl_plugin *plugin, pl_engine_process *engine, const char *what) {
  int id = pl_child_id(engine->child);
  pl_exit ending = pl_jvm_end(&engine->child, PL_ENGINE);
  pl_log("engine %d %s (%s)", id, what, ending.text);
  // Being killed after a good start is no fault of the engine's, however often it happens.
  bool crashed_early = !ending.killed && pl_now() - engine->started < SHORT_LIFE;
  plan_restart(plugin, engine, plugin->engine_state != PL_ENGINE_RUNNING || crashed_early);
}

static void start(pl_plugin *plugin, pl_engine_process *engine) {
  engine->started = engine->last_check = pl_now();
  engine->stalled = 0;
  engine->side_sent = 0;
  set_network_status(engine, false, "");
  engine->child = pl_jvm_start(PL_ENGINE, plugin->audio.link.shared, plugin->generation);
  if (!engine->child)
    plan_restart(plugin, engine, true);
}

// False if the engine is gone.
static bool receive_messages(pl_plugin *plugin, pl_engine_process *engine) {
  pl_message message;
  for (int i = 0; i < MESSAGES_AT_A_TIME; i++) {
    int received = pl_message_receive(pl_child_channel(engine->child), &message, 0);
    if (received <= 0)
      return received == 0;
    if (message.kind == PL_MESSAGE_READY) {
      pl_jvm_relay(engine->child, PL_ENGINE);
      pl_log("engine %d is ready after %d ms", pl_child_id(engine->child),
             (int)((pl_now() - engine->started) / PL_MILLISECOND));
      engine->stalled = 0;
      plugin->engine_state = PL_ENGINE_RUNNING;
    } else if (message.kind == PL_MESSAGE_SIDE_STATUS && message.index == engine->side_seen &&
               message.value >= 0 && message.value < 256) {
      set_side_status(engine, (int)message.value, message.text);
    } else if (message.kind == PL_MESSAGE_NETWORK) {
      set_network_status(engine, message.index, message.text);
    }
  }
  return true;
}

static bool is_hung(pl_plugin *plugin, pl_engine_process *engine) {
  int64_t now = pl_now(), passed = now - engine->last_check;
  engine->last_check = now;
  bool running = plugin->engine_state == PL_ENGINE_RUNNING;
  uint64_t progress = plugin->audio.link.memory->progress;
  bool working = progress != engine->progress_seen || progress == plugin->audio.link.goal;
  if ((running && working) || !pl_rate_is_supported(plugin))
    engine->stalled = 0;
  else if (passed < PL_SECOND) // otherwise the host stood still too
    engine->stalled += passed;
  engine->progress_seen = progress;
  bool busy = !running || engine->loading_network || engine->report.side_state == PL_SIDE_LOADING;
  return engine->stalled > (busy ? START_LIMIT : STALL_LIMIT);
}

static void pass_on_side_file(pl_plugin *plugin, pl_engine_process *engine) {
  pl_lock(plugin->lock);
  const pl_extra_state *extras = &plugin->extras;
  int32_t serial = plugin->side_serial;
  if (serial != engine->side_seen)
    set_side_status(engine, extras->side_path[0] ? PL_SIDE_LOADING : PL_SIDE_NONE, "");
  engine->side_seen = serial;
  if (engine->child && serial != engine->side_sent &&
      pl_message_send(pl_child_channel(engine->child), false, PL_MESSAGE_SIDE, serial,
                      extras->side_offset, extras->side_path))
    engine->side_sent = serial;
  pl_unlock(plugin->lock);
}

void pl_supervise_engine(pl_plugin *plugin, pl_engine_process *engine) {
  if (engine->child) {
    pl_jvm_relay(engine->child, PL_ENGINE);
    if (!receive_messages(plugin, engine))
      end_and_restart(plugin, engine, "died");
    else if (is_hung(plugin, engine))
      end_and_restart(plugin, engine, "hung and was killed");
  }
  bool supported = pl_rate_is_supported(plugin);
  if (!supported && !engine->rate_logged)
    pl_log("the sample rate is %.0f Hz; Panlens works from 8 to 384 kHz, so the sound passes dry",
           plugin->rate);
  engine->rate_logged = !supported;
  if (!engine->child && plugin->active && supported && pl_now() >= engine->next_start)
    start(plugin, engine);
  pass_on_side_file(plugin, engine);
}
