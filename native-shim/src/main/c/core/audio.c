// The audio thread: input goes to the engine, and what the engine made of the input one slack ago
// comes out. If that is not there in time, the input comes out, delayed by the same latency.
// Either then goes through the faders.
#include "core/instance.h"

#include "core/fork.h"
#include "link/ring.h"

#define OFFLINE_PATIENCE (60 * PL_SECOND)

// Once a wait this long has run out there is no other, until the engine delivers again.
#define LONG_WAIT (3 * PL_SECOND)

// A long wait is cut into these, to notice an engine that has died meanwhile.
#define LONGEST_SLEEP (20 * PL_MILLISECOND)

static uint64_t minus(uint64_t time, uint32_t frames) {
  return time > frames ? time - frames : 0;
}

static void begin_session(pl_plugin *plugin) {
  pl_feed *feed = &plugin->audio.feed;
  pl_feed_begin_session(feed, plugin->generation,
                        minus(feed->written, PL_CHUNK + feed->format.slack));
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
    pl_parts_begin(&audio->parts, audio->feed.format.rate);
  return value;
}

void pl_audio_start(pl_plugin *plugin, pl_format format) {
  pl_audio *audio = &plugin->audio;
  pl_feed *feed = &audio->feed;
  plugin->reset_wanted = false;
  audio->changes_seen = plugin->changes;
  feed->hurried = plugin->hurried;
  pl_faders_reset(&audio->faders, &format, feed->hurried);
  feed->format = format;
  audio->parts.routing = false;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    feed->values[i] = for_engine(plugin, i);
  feed->audition = audition_now(plugin);
  feed->song_offset = -(double)feed->written;
  feed->origin = audio->next_priority_check = feed->written;
  audio->patience = (pl_patience){0};
  audio->given_up = false;
  pl_fallback_reset(&audio->fallback, format.rate);
  begin_session(plugin);
}

// ---- Waiting ----

static int64_t deadline(const pl_plugin *plugin) {
  const pl_audio *audio = &plugin->audio;
  pl_engine_state state = plugin->engine_state;
  if (state == PL_ENGINE_FAILED || audio->given_up || !audio->feed.format.supported)
    return 0;
  if (audio->offline)
    return audio->patience.began + OFFLINE_PATIENCE;
  return pl_patience_deadline(&audio->patience, state == PL_ENGINE_RUNNING && audio->on_time);
}

static bool has_output(const pl_feed *feed) {
  return pl_feed_has_output(feed, minus(feed->written, feed->format.slack));
}

static bool await(pl_plugin *plugin, bool (*condition)(const pl_feed *feed)) {
  pl_audio *audio = &plugin->audio;
  pl_audio_memory *memory = audio->feed.memory;
  for (;;) {
    if (audio->feed.session.generation != plugin->generation)
      begin_session(plugin);
    uint32_t rings = memory->bells[PL_FOR_SHIM].rings;
    if (condition(&audio->feed))
      return true;
    int64_t until = deadline(plugin), left = until - pl_now();
    if (left <= 0) {
      audio->given_up |= until - audio->patience.began >= LONG_WAIT;
      return false;
    }
    pl_bell_ring(audio->feed.shared, PL_FOR_ENGINE, true);
    pl_bell_wait(audio->feed.shared, PL_FOR_SHIM, rings, PL_ASLEEP,
                 left < LONGEST_SLEEP ? left : LONGEST_SLEEP);
  }
}

// ---- Events ----

// The feed's own copy must be up to date, for a new session to start from if the queue is stuck.
static void send(pl_plugin *plugin, pl_step_kind kind, int32_t index, double value) {
  if (await(plugin, pl_feed_has_room_for_event))
    pl_feed_event(&plugin->audio.feed, kind, index, value);
  else
    begin_session(plugin);
}

static void send_value(pl_plugin *plugin, uint32_t index) {
  double value = for_engine(plugin, index);
  if (plugin->audio.feed.values[index] == value)
    return;
  pl_faders_notice(&plugin->audio.faders, index, plugin->audio.feed.values[index], value);
  plugin->audio.feed.values[index] = value;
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
  if (audition != audio->feed.audition) {
    audio->feed.audition = audition;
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
  pl_feed *feed = &plugin->audio.feed;
  double seconds = (double)sample / feed->format.rate;
  // A stopped host repeats its position. The song runs on, so that the last frames still fit it.
  bool repeated = !playing && seconds == plugin->song_seconds;
  plugin->song_seconds = seconds;
  plugin->playing = playing;
  double offset = (double)sample - (double)feed->written;
  if (offset == feed->song_offset || (repeated && feed->written > feed->origin))
    return;
  feed->song_offset = offset;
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
  pl_feed *feed = &audio->feed;
  pl_notice_fork(plugin);
  if (plugin->reset_wanted)
    pl_audio_start(plugin, feed->format);

  if (audio->offline != plugin->offline) {
    audio->offline = !audio->offline;
    audio->patience = (pl_patience){0};
    audio->next_priority_check = 0;
  }
  pl_patience_begin(&audio->patience, pl_now(), (int64_t)(frames / feed->format.rate * PL_SECOND));
  // An engine that has not even delivered the last block is not worth this block's time.
  audio->on_time = has_output(feed);
  audio->block_failed = false;
  audio->given_up &= !audio->on_time;
  feed->memory->awaited_side = audio->offline ? plugin->side_serial : 0;
  feed->memory->short_blocks = frames < feed->format.slack / 2;
  feed->memory->exporting = audio->offline || pl_patience_is_export(&audio->patience);

  if (feed->written >= audio->next_priority_check) {
    audio->next_priority_check = feed->written + (uint64_t)feed->format.rate;
    feed->memory->priority = audio->offline ? 0 : pl_thread_priority();
  }
  send_untimed_changes(plugin);
}

bool pl_end_block(pl_plugin *plugin) {
  pl_patience_end(&plugin->audio.patience, pl_now());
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
  const pl_format *format = &audio->feed.format;
  audio->heard_until += count;
  editor->stems_offset =
      audio->feed.written - format->latency + format->step / 2 - audio->heard_until;
  editor->heard_until = audio->heard_until;
}

static void check_export(pl_plugin *plugin, bool processed, uint32_t count) {
  pl_audio *audio = &plugin->audio;
  pl_export fault = !audio->feed.format.supported           ? PL_EXPORT_RATE
                    : !processed                            ? PL_EXPORT_NO_ENGINE
                    : pl_feed_lacks_side_file(&audio->feed) ? PL_EXPORT_NO_SIDE
                    : pl_feed_lacks_network(&audio->feed)   ? PL_EXPORT_NO_NETWORK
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
  pl_feed *feed = &audio->feed;
  if (!pl_feed_has_room_for_audio(feed, count))
    begin_session(plugin);
  for (int c = 0; c < 2; c++)
    pl_ring_write(audio->delay[c], feed->format.capacity, feed->written, input[c], count);
  pl_faders_advance(&audio->faders, feed->written, count);
  pl_feed_audio(feed, input, count);

  bool processed = await(plugin, has_output);
  for (int c = 0; c < 2; c++) {
    pl_feed_read(feed, audio->delay[c], 0, feed->format.latency, audio->dry[c], count);
    pl_hold_input(audio->dry[c], count);
    if (processed) {
      pl_feed_read(feed, feed->memory->output[c], 0, feed->format.slack, audio->output[c], count);
      pl_hold_output(audio->output[c], count);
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
  pl_parts_split(&audio->parts, feed, &audio->faders, processed, output, offset, count);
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
