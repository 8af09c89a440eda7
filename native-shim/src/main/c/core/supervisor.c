#include "core/supervisor.h"

#include "core/editor_process.h"
#include "core/engine_process.h"
#include "core/jvm.h"

// The audio thread cannot wake this one, so what it changes is found by looking.
enum { IDLE_MILLISECONDS = 50, EDITOR_MILLISECONDS = 10 };

// Which activation's host has been asked to change the latency, and to what.
typedef struct {
  uint32_t activation;
  int choice;
} latency_request;

static void request_latency(pl_plugin *plugin, latency_request *last) {
  latency_request now = {plugin->activations, (int)plugin->values[PL_PARAM_LATENCY]};
  if (plugin->active && now.choice != plugin->latency_choice &&
      (now.activation != last->activation || now.choice != last->choice))
    plugin->notifications |= PL_NOTIFY_LATENCY;
  *last = now;
}

// The rings of the parts cost no memory until a part has its own output.
static void make_parts_resident(pl_plugin *plugin, uint32_t *resident) {
  uint32_t capacity = pl_format_of(plugin->rate, plugin->latency_choice).capacity;
  bool wanted = false;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    wanted |= pl_param_part(i) >= 0 && plugin->values[i] != 0;
  if (!wanted || capacity <= *resident)
    return;
  *resident = capacity;
  for (int i = 0; i < 2 * PL_PARTS; i++)
    pl_make_resident(plugin->audio.link.memory->parts[i / 2][i % 2], capacity * sizeof(float));
}

static void log_dropouts(pl_plugin *plugin, uint32_t *logged, int64_t *when) {
  uint32_t dropouts = plugin->dropouts;
  if (dropouts == *logged || (*logged && pl_now() - *when < 10 * PL_SECOND && !plugin->ending))
    return;
  pl_log("the sound fell back to dry; %u times so far", dropouts);
  *logged = dropouts;
  *when = pl_now();
}

static void log_failed_export(pl_plugin *plugin, pl_export *logged) {
  static const char *const CAUSES[] = {[PL_EXPORT_NO_ENGINE] = "the engine did not deliver",
                                       [PL_EXPORT_RATE] = "its sample rate is out of range",
                                       [PL_EXPORT_NO_SIDE] = "its side file cannot be read",
                                       [PL_EXPORT_NO_NETWORK] = "a network cannot load"};
  pl_export fault = plugin->failed_export;
  if (fault != *logged && fault != PL_EXPORT_SOUND)
    pl_log("an export was not processed: %s", CAUSES[fault]);
  *logged = fault;
}

static void supervise(pl_thread *thread, void *context) {
  pl_plugin *plugin = context;
  pl_engine_process engine = {0};
  pl_editor_process editor = {0};
  latency_request latency = {0};
  uint32_t dropouts = 0, resident_parts = 0;
  int64_t dropouts_logged = 0;
  pl_export export_logged = PL_EXPORT_SOUND;

  while (!plugin->ending) {
    pl_supervise_engine(plugin, &engine);
    pl_supervise_editor(plugin, &editor, &engine.report);
    request_latency(plugin, &latency);
    make_parts_resident(plugin, &resident_parts);
    log_dropouts(plugin, &dropouts, &dropouts_logged);
    log_failed_export(plugin, &export_logged);
    if (plugin->notifications && plugin->wake)
      plugin->wake(plugin->context);
    pl_thread_idle(thread, engine.child, editor.child,
                   editor.child ? EDITOR_MILLISECONDS : IDLE_MILLISECONDS);
  }
  log_dropouts(plugin, &dropouts, &dropouts_logged);
  log_failed_export(plugin, &export_logged);
  if (editor.child)
    pl_jvm_end(&editor.child, PL_EDITOR);
  if (engine.child)
    pl_jvm_end(&engine.child, PL_ENGINE);
}

bool pl_supervise(pl_plugin *plugin) {
  if (!plugin->supervisor)
    plugin->supervisor = pl_thread_start(supervise, plugin);
  return plugin->supervisor != NULL;
}
