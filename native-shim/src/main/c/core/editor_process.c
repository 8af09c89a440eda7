#include "core/editor_process.h"

#include "core/jvm.h"
#include "link/message.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
  STARTS_PER_OPENING = 4,
  CANNOT_RUN_HERE = 3, // the editor's exit status when it finds no display or no OpenGL
  MESSAGES_AT_A_TIME = 1024,
};

static const char STARTING[] = "Panlens is starting...";
static const char NO_OPENGL[] =
    "The editor needs OpenGL 3.0. The sound goes on, and the host's own controls work.";
static const char BROKEN[] =
    "The editor does not run; 'panlens doctor' says why. The sound goes on.";

static void edit_extras(pl_plugin *plugin, const pl_message *message) {
  pl_lock(plugin->lock);
  pl_extra_state extras = *pl_current_extras(plugin);
  if (message->kind == PL_MESSAGE_SIDE) {
    snprintf(extras.side_path, sizeof extras.side_path, "%s", message->text);
    extras.side_offset = isfinite(message->value) ? message->value : 0;
    plugin->side_serial++; // choosing the same file again reads it again
  } else {
    snprintf(extras.preset_name, PL_NAME_SIZE, "%.*s", PL_NAME_SIZE - 1, message->text);
  }
  pl_set_extras(plugin, &extras);
  pl_unlock(plugin->lock);
  plugin->notifications |= PL_NOTIFY_DIRTY;
}

static void ask_for_menu(pl_plugin *plugin, uint32_t index, double point) {
  if (index >= PL_PARAM_COUNT || !(point >= 0 && point < PL_MENU_SPAN * PL_MENU_SPAN))
    return;
  pl_lock(plugin->lock);
  plugin->menu = (pl_menu){index, (int32_t)point / PL_MENU_SPAN, (int32_t)point % PL_MENU_SPAN};
  pl_unlock(plugin->lock);
  plugin->notifications |= PL_NOTIFY_MENU;
}

static void handle(pl_plugin *plugin, pl_editor_process *editor, const pl_message *message) {
  uint32_t index = (uint32_t)message->index;
  switch (message->kind) {
  case PL_MESSAGE_BEGIN:
  case PL_MESSAGE_END:
    if (index < PL_PARAM_COUNT)
      pl_gesture_hold(plugin, index, message->kind == PL_MESSAGE_BEGIN);
    break;
  case PL_MESSAGE_CHANGE:
    if (index < PL_PARAM_COUNT)
      pl_gesture_change(plugin, index, message->value);
    break;
  case PL_MESSAGE_AUDITION:
    plugin->audition = index < PL_ZONE_COUNT ? message->index : -1;
    break;
  case PL_MESSAGE_RESIZE:
    pl_lock(plugin->lock);
    plugin->window.wanted = pl_window_fit(&plugin->window, message->index, message->value);
    pl_unlock(plugin->lock);
    plugin->notifications |= PL_NOTIFY_RESIZE;
    break;
  case PL_MESSAGE_SIDE:
  case PL_MESSAGE_PRESET_NAME:
    edit_extras(plugin, message);
    break;
  case PL_MESSAGE_LISTEN:
    plugin->listening_decibels = pl_param_clamp(&pl_params[PL_PARAM_OUTPUT_GAIN], message->value);
    plugin->listening = index <= PL_HEAR_INPUT ? index : PL_HEAR_OUTPUT;
    break;
  case PL_MESSAGE_MONO:
    plugin->listening_in_mono = index != 0;
    break;
  case PL_MESSAGE_MENU:
    ask_for_menu(plugin, index, message->value);
    break;
  case PL_MESSAGE_SEEN:
    plugin->failed_export = PL_EXPORT_SOUND;
    break;
  case PL_MESSAGE_STORED_TEXT:
    pl_receive_stored_text(plugin, &editor->transfer, message);
    break;
  }
}

// False if the editor is gone.
static bool receive_messages(pl_plugin *plugin, pl_editor_process *editor) {
  pl_message message;
  for (int i = 0; i < MESSAGES_AT_A_TIME; i++) {
    int received = pl_message_receive(pl_child_channel(editor->child), &message, 0);
    if (received <= 0)
      return received == 0;
    handle(plugin, editor, &message);
    editor->handled++;
  }
  return true;
}

static pl_exit end(pl_plugin *plugin, pl_editor_process *editor) {
  pl_end_editing(plugin);
  return pl_jvm_end(&editor->child, PL_EDITOR);
}

static pl_engine_state shown_state(const pl_plugin *plugin) {
  pl_engine_state state = plugin->engine_state;
  if (!plugin->active)
    return PL_ENGINE_INACTIVE;
  if (!pl_rate_is_supported(plugin))
    return PL_ENGINE_FAILED;
  return state == PL_ENGINE_RUNNING && plugin->dry ? PL_ENGINE_LATE : state;
}

static void show(pl_plugin *plugin, const pl_editor_process *editor, const pl_window *window) {
  _Atomic double *view = ((pl_editor_memory *)pl_shared_base(plugin->editor_memory))->view;
  view[PL_VIEW_ENGINE] = shown_state(plugin);
  view[PL_VIEW_RATE] = plugin->rate;
  view[PL_VIEW_LATENCY] = pl_latency(plugin, plugin->rate);
  view[PL_VIEW_LOAD] = fminf(fmaxf(plugin->audio.link.memory->load, 0), 1);
  view[PL_VIEW_DROPOUTS] = plugin->dropouts;
  view[PL_VIEW_SONG_SECONDS] = plugin->song_seconds;
  view[PL_VIEW_PLAYING] = plugin->playing;
  view[PL_VIEW_PARENT] = (double)window->parent;
  view[PL_VIEW_WIDTH] = window->size.width;
  view[PL_VIEW_HEIGHT] = window->size.height;
  view[PL_VIEW_SCALE] = window->scale;
  view[PL_VIEW_VISIBLE] = window->visible;
  view[PL_VIEW_FAILED_EXPORT] = plugin->failed_export;
  view[PL_VIEW_HAS_MENU] = plugin->has_menu;
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    view[PL_VIEW_VALUES + i] = plugin->values[i];
  view[PL_VIEW_HANDLED] = editor->handled;
}

static void copy_meters(pl_plugin *plugin, pl_editor_process *editor) {
  const pl_audio_memory *source = plugin->audio.link.memory;
  pl_editor_memory *shown = pl_shared_base(plugin->editor_memory);
  uint32_t written = source->meters_written;
  if (written != editor->meters_copied)
    memcpy(shown->meters, source->meters, sizeof shown->meters);
  editor->meters_copied = written;
}

// What does not fit into the channel of a stalled editor is tried again next time.
static void send_texts(pl_plugin *plugin, pl_editor_process *editor,
                       const pl_engine_report *report) {
  pl_channel *channel = pl_child_channel(editor->child);
  pl_lock(plugin->lock);
  const pl_extra_state *extras = pl_current_extras(plugin);
  if (!editor->all_sent || editor->extras_sent != plugin->extras_serial ||
      editor->report_sent != report->serial) {
    editor->extras_sent = plugin->extras_serial;
    editor->report_sent = report->serial;
    editor->all_sent =
        pl_message_send(channel, false, PL_MESSAGE_PRESET_NAME, 0, 0, extras->preset_name) &&
        pl_message_send(channel, false, PL_MESSAGE_SIDE, 0, extras->side_offset,
                        extras->side_path) &&
        pl_message_send(channel, false, PL_MESSAGE_SIDE_STATUS, 0, report->side_state,
                        report->side_problem) &&
        pl_message_send(channel, false, PL_MESSAGE_NETWORK, 0, 0, report->network_problem);
  }
  pl_unlock(plugin->lock);
}

void pl_supervise_editor(pl_plugin *plugin, pl_editor_process *editor,
                         const pl_engine_report *report) {
  bool alive = editor->child && receive_messages(plugin, editor);
  pl_lock(plugin->lock);
  pl_window window = plugin->window;
  pl_unlock(plugin->lock);

  if (window.opening != editor->opening) {
    if (editor->child)
      end(plugin, editor);
    editor->opening = window.opening;
    editor->starts_left = window.opening ? STARTS_PER_OPENING : 0;
  } else if (editor->child && !alive) {
    int id = pl_child_id(editor->child), status = end(plugin, editor).status;
    pl_log("editor %d ended with status %d", id, status);
    // Only an editor with a window of its own has a reason to leave: the host has destroyed that.
    if (status == CANNOT_RUN_HERE || (status == 0 && !PL_PANE_PAINTS))
      editor->starts_left = 0;
    if (editor->starts_left == 0)
      pl_pane_say(plugin->pane, status == CANNOT_RUN_HERE ? NO_OPENGL : BROKEN);
  }

  if (!editor->child && editor->starts_left > 0) {
    editor->starts_left--;
    editor->handled = 0;
    editor->all_sent = false;
    memset(&editor->transfer, 0, sizeof editor->transfer);
    show(plugin, editor, &window);
    pl_pane_say(plugin->pane, STARTING);
    editor->child = pl_jvm_start(PL_EDITOR, plugin->editor_memory, 0);
    if (!editor->child && editor->starts_left == 0)
      pl_pane_say(plugin->pane, BROKEN);
  }
  if (editor->child) {
    pl_jvm_relay(editor->child, PL_EDITOR);
    show(plugin, editor, &window);
    copy_meters(plugin, editor);
    send_texts(plugin, editor, report);
    pl_send_stored_texts(plugin, &editor->transfer, pl_child_channel(editor->child));
  }
  plugin->heard = editor->child && window.visible ? pl_shared_base(plugin->editor_memory) : NULL;
}
