// The audio thread: input goes to the engine, and what the engine made of the input one slack ago
// comes out. If that is not there in time, the input comes out, delayed by the same latency.
// Either then goes through the faders.
#include "core/instance.h"

#include "core/fork.h"
#include "link/ring.h"

#define OFFLINE_TIMEOUT (60 * PL_SECOND)

// Once a wait this long has run out there is no other, until the engine delivers again.
#define LONG_WAIT (3 * PL_SECOND)

// A long wait is cut into these, to notice an engine that has died meanwhile.
#define LONGEST_SLEEP (20 * PL_MILLISECOND)

static uint64_t minus(uint64_t time, uint32_t frames) {
  return time > frames ? time - frames : 0;
}

static void begin_session(pl_plugin *plugin) {
  pl_audio_link *link = &plugin->audio.link;
  pl_audio_link_begin_session(link, plugin->generation,
                              minus(link->written, PL_CHUNK + link->format.slack));
}

// What the user listens to in the editor never reaches an export, nor outlasts the editor's window.
static int32_t audition_now(const pl_plugin *plugin) {
  return plugin->offline ? -1 : plugin->audition;
}

static pl_monitoring monitoring_now(const pl_plugin *plugin) {
  if (plugin->offline || !plugin->heard)
    return (pl_monitoring){0};
  return (pl_monitoring){plugin->listening, plugin->listening_decibels, plugin->listening_in_mono};
}

// The engine's value of a parameter. Those of the faders stay here, and a part whose output leads
// nowhere stays on the main one.
static double for_engine(pl_plugin *plugin, uint32_t index) {
  pl_audio *audio = &plugin->audio;
  double value = pl_modulated(plugin, index);
  int part = pl_param_part(index);
  if (pl_faders_set(&audio->faders, index, value) || (part >= 0 && !audio->parts.outputs[part][0]))
    return pl_params[index].initial;
  if (part >= 0 && value != 0)
    pl_parts_begin(&audio->parts, audio->link.format.rate);
  return value;
}

void pl_audio_start(pl_plugin *plugin, pl_format format) {
  pl_audio *audio = &plugin->audio;
  pl_audio_link *link = &audio->link;
  plugin->reset_wanted = false;
  audio->changes_seen = plugin->changes;
  link->early_automation = plugin->early_automation;
  pl_faders_reset(&audio->faders, &format, link->early_automation);
  link->format = format;
  audio->parts.routing = false;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    link->values[i] = for_engine(plugin, i);
  link->audition = audition_now(plugin);
  link->song_offset = -(double)link->written;
  link->origin = audio->next_priority_check = link->written;
  audio->pace = (pl_host_pace){0};
  audio->timed_out = false;
  pl_fallback_reset(&audio->fallback, format.rate);
  begin_session(plugin);
}

// ---- Waiting ----

static int64_t deadline(const pl_plugin *plugin) {
  const pl_audio *audio = &plugin->audio;
  pl_engine_state state = plugin->engine_state;
  if (state == PL_ENGINE_FAILED || audio->timed_out || !audio->link.format.supported)
    return 0;
  if (audio->offline)
    return audio->pace.began + OFFLINE_TIMEOUT;
  return pl_pace_deadline(&audio->pace, state == PL_ENGINE_RUNNING && audio->on_time);
}

static bool has_output(const pl_audio_link *link) {
  return pl_audio_link_has_output(link, minus(link->written, link->format.slack));
}

static bool await(pl_plugin *plugin, bool (*condition)(const pl_audio_link *link)) {
  pl_audio *audio = &plugin->audio;
  pl_audio_memory *memory = audio->link.memory;
  for (;;) {
    if (audio->link.session.generation != plugin->generation)
      begin_session(plugin);
    uint32_t notified = memory->signals[PL_FOR_SHIM].notified;
    if (condition(&audio->link))
      return true;
    int64_t until = deadline(plugin), left = until - pl_now();
    if (left <= 0) {
      audio->timed_out |= until - audio->pace.began >= LONG_WAIT;
      return false;
    }
    pl_signal_notify(audio->link.shared, PL_FOR_ENGINE, true);
    pl_signal_wait(audio->link.shared, PL_FOR_SHIM, notified, PL_ASLEEP,
                   left < LONGEST_SLEEP ? left : LONGEST_SLEEP);
  }
}

// ---- Events ----

// The link's own copy must be up to date, for a new session to start from if the queue is stuck.
static void send(pl_plugin *plugin, pl_step_kind kind, int32_t index, double value) {
  if (await(plugin, pl_audio_link_has_room_for_event))
    pl_audio_link_send_event(&plugin->audio.link, kind, index, value);
  else
    begin_session(plugin);
}

static void send_value(pl_plugin *plugin, uint32_t index) {
  double value = for_engine(plugin, index);
  if (plugin->audio.link.values[index] == value)
    return;
  pl_faders_notice(&plugin->audio.faders, index, plugin->audio.link.values[index], value);
  plugin->audio.link.values[index] = value;
  send(plugin, PL_SET, (int32_t)index, value);
}

static void send_untimed_changes(pl_plugin *plugin) {
  pl_audio *audio = &plugin->audio;
  uint32_t changes = plugin->changes;
  if (changes != audio->changes_seen) {
    audio->changes_seen = changes;
    for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
      send_value(plugin, i);
  }
  pl_faders_listen(&audio->faders, monitoring_now(plugin), audio->offline);
  int32_t audition = audition_now(plugin);
  if (audition != audio->link.audition) {
    audio->link.audition = audition;
    send(plugin, PL_AUDITION, audition, 0);
  }
}

void pl_automate(pl_plugin *plugin, uint32_t index, double value) {
  if (plugin->gestures[index].held)
    return;
  plugin->values[index] = pl_param_clamp(&pl_params[index], value);
  send_value(plugin, index);
}

void pl_modulate(pl_plugin *plugin, uint32_t index, pl_scale scale, double amount) {
  pl_set_modulation(plugin, index, scale, amount);
  send_value(plugin, index);
}

void pl_locate(pl_plugin *plugin, int64_t sample, bool playing) {
  pl_audio_link *link = &plugin->audio.link;
  double seconds = (double)sample / link->format.rate;
  // A stopped host repeats its position. The song runs on, so that the last frames still fit it.
  bool repeated = !playing && seconds == plugin->song_seconds;
  plugin->song_seconds = seconds;
  plugin->playing = playing;
  double offset = (double)sample - (double)link->written;
  if (offset == link->song_offset || (repeated && link->written > link->origin))
    return;
  link->song_offset = offset;
  send(plugin, PL_LOCATE, 0, (double)sample);
}

// ---- Blocks ----

void pl_connect_part(pl_plugin *plugin, uint32_t part, float *left, float *right) {
  float **outputs = plugin->audio.parts.outputs[part];
  bool connected = left && right;
  if (connected != (outputs[0] != NULL))
    plugin->changes++;
  outputs[0] = connected ? left : NULL;
  outputs[1] = right;
}

void pl_begin_block(pl_plugin *plugin, uint32_t frames) {
  pl_audio *audio = &plugin->audio;
  pl_audio_link *link = &audio->link;
  pl_notice_fork(plugin);
  if (plugin->reset_wanted)
    pl_audio_start(plugin, link->format);

  if (audio->offline != plugin->offline) {
    audio->offline = !audio->offline;
    audio->pace = (pl_host_pace){0};
    audio->next_priority_check = 0;
  }
  pl_pace_begin(&audio->pace, pl_now(), (int64_t)(frames / link->format.rate * PL_SECOND));
  // An engine that has not even delivered the last block is not worth this block's time.
  audio->on_time = has_output(link);
  audio->block_failed = false;
  audio->timed_out &= !audio->on_time;
  link->memory->awaited_side = audio->offline ? plugin->side_serial : 0;
  link->memory->short_blocks = frames < link->format.slack / 2;
  link->memory->exporting = audio->offline || pl_pace_is_export(&audio->pace);

  if (link->written >= audio->next_priority_check) {
    audio->next_priority_check = link->written + (uint64_t)link->format.rate;
    link->memory->priority = audio->offline ? 0 : pl_thread_priority();
  }
  send_untimed_changes(plugin);
}

bool pl_end_block(pl_plugin *plugin) {
  pl_pace_end(&plugin->audio.pace, pl_now());
  plugin->dry = plugin->audio.fallback.dry;
  return !plugin->audio.block_failed;
}

static void show_editor(pl_plugin *plugin, uint32_t count) {
  pl_audio *audio = &plugin->audio;
  pl_editor_memory *editor = plugin->heard;
  if (!editor)
    return;
  for (int c = 0; c < 2; c++) {
    pl_ring_write(editor->heard[c], PL_HEARD_CAPACITY, audio->heard_until, audio->dry[c], count);
    pl_ring_write(editor->heard[2 + c], PL_HEARD_CAPACITY, audio->heard_until, audio->output[c],
                  count);
  }
  const pl_format *format = &audio->link.format;
  audio->heard_until += count;
  editor->meters_offset =
      audio->link.written - format->latency + format->step / 2 - audio->heard_until;
  editor->heard_until = audio->heard_until;
}

static void check_export(pl_plugin *plugin, bool processed, uint32_t count) {
  pl_audio *audio = &plugin->audio;
  pl_export fault = !audio->link.format.supported                 ? PL_EXPORT_RATE
                    : !processed                                  ? PL_EXPORT_NO_ENGINE
                    : pl_audio_link_lacks_side_file(&audio->link) ? PL_EXPORT_NO_SIDE
                    : pl_audio_link_lacks_network(&audio->link)   ? PL_EXPORT_NO_NETWORK
                                                                  : PL_EXPORT_SOUND;
  if (fault != PL_EXPORT_SOUND && !pl_faders_pass_only_dry(&audio->faders, count)) {
    // A host may silence a failed block, and without a network there is still a sound to keep.
    audio->block_failed |= fault != PL_EXPORT_NO_NETWORK;
    plugin->failed_export = fault;
  }
}

// Leaves the result in audio->output.
static void process_chunk(pl_plugin *plugin, const float *const input[2], uint32_t offset,
                          uint32_t count) {
  pl_audio *audio = &plugin->audio;
  pl_audio_link *link = &audio->link;
  if (!pl_audio_link_has_room_for_audio(link, count))
    begin_session(plugin);
  for (int c = 0; c < 2; c++)
    pl_ring_write(audio->delay[c], link->format.capacity, link->written, input[c], count);
  pl_faders_advance(&audio->faders, link->written, count);
  pl_audio_link_send_audio(link, input, count);

  bool processed = await(plugin, has_output);
  for (int c = 0; c < 2; c++) {
    pl_audio_link_read(link, audio->delay[c], 0, link->format.latency, audio->dry[c], count);
    pl_sanitise_input(audio->dry[c], count);
    if (processed) {
      pl_audio_link_read(link, link->memory->output[c], 0, link->format.slack, audio->output[c],
                         count);
      pl_sanitise_output(audio->output[c], count);
    }
  }
  if (!processed && !audio->fallback.dry && plugin->engine_state != PL_ENGINE_STARTING)
    plugin->dropouts++;
  if (audio->offline)
    check_export(plugin, processed, count);

  const float *const dry[2] = {audio->dry[0], audio->dry[1]};
  float *const output[2] = {audio->output[0], audio->output[1]};
  pl_fallback_mix(&audio->fallback, dry, output, processed, count);
  for (int c = 0; c < 2; c++)
    pl_faders_apply(&audio->faders, dry[c], output[c], count);
  show_editor(plugin, count);
  pl_faders_monitor(&audio->faders, dry, output, count);
  pl_parts_split(&audio->parts, link, &audio->faders, processed, output, offset, count);
}

static void deliver(const pl_audio *audio, float *const out[2], uint32_t offset, uint32_t count) {
  if (out[0] && out[0] == out[1]) {
    for (uint32_t i = 0; i < count; i++)
      out[0][offset + i] = (audio->output[0][i] + audio->output[1][i]) / 2;
    return;
  }
  for (int c = 0; c < 2; c++)
    if (out[c])
      memcpy(out[c] + offset, audio->output[c], count * sizeof(float));
}

void pl_process(pl_plugin *plugin, const float *const in[2], float *const out[2], uint32_t offset,
                uint32_t count) {
  static const float SILENCE[PL_CHUNK];
  while (count > 0) {
    uint32_t frames = count < PL_CHUNK ? count : PL_CHUNK;
    const float *input[2];
    for (int c = 0; c < 2; c++)
      input[c] = in && in[c] ? in[c] + offset : SILENCE;
    process_chunk(plugin, input, offset, frames);
    if (out)
      deliver(&plugin->audio, out, offset, frames);
    offset += frames;
    count -= frames;
  }
}
