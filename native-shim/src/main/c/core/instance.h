// The inside of a pl_plugin, grouped by who may touch it.
//
// The files that work on it call only downwards:
//
//   plugin.c  window.c  state.c  side_search.c       what the host calls
//   audio.c
//   fork.c
//   supervisor.c
//   engine_process.c  editor_process.c
//   values.c  jvm.c  stored_texts.c
//   instance.c                                       and under all of them, os.h
#pragma once

#include "core/audio_link.h"
#include "core/faders.h"
#include "core/fallback.h"
#include "core/host_pace.h"
#include "core/log.h"
#include "core/os_window.h"
#include "core/parts.h"
#include "core/plugin.h"
#include "core/preset_file.h"
#include "link/editor_layout.h"

enum {
  PL_REASON_SIZE = 1024,
  PL_STORED_TEXT_SIZE = 1 << 16,
  PL_PROJECT_TEXT_SIZE = 1 << 15,
};

// In the order of EditorHost.StoredText.
enum { PL_PROJECT_TEXT, PL_HISTORY_TEXT, PL_STORED_TEXTS };

// Why an offline render was not processed. PluginLink has a sentence for each.
typedef enum {
  PL_EXPORT_SOUND,
  PL_EXPORT_NO_ENGINE,
  PL_EXPORT_RATE,
  PL_EXPORT_NO_SIDE,
  PL_EXPORT_NO_NETWORK,
} pl_export;

// In the order of EditorHost.Engine.
typedef enum {
  PL_ENGINE_INACTIVE,
  PL_ENGINE_STARTING,
  PL_ENGINE_RUNNING,
  PL_ENGINE_LATE,
  PL_ENGINE_RESTARTING,
  PL_ENGINE_FAILED,
} pl_engine_state;

// The audio thread's own.
typedef struct {
  pl_audio_link link;
  pl_host_pace pace;
  pl_fallback fallback;
  pl_faders faders;
  pl_parts parts;
  float *delay[2]; // the input again, where no other process can spoil it
  uint32_t resident_capacity;
  uint32_t changes_seen;
  uint64_t next_priority_check, heard_until;
  bool offline, on_time, timed_out;
  bool block_failed;
  float dry[2][PL_CHUNK], output[2][PL_CHUNK];
} pl_audio;

// The user's drag of one control.
typedef struct {
  _Atomic bool held, changed;
  _Atomic double value;
  bool begun; // as far as the host has been told; belongs to pl_next_edit()
} pl_gesture;

// What the host's state holds besides the parameters.
typedef struct {
  char side_path[PL_PATH_SIZE];
  double side_offset;
  char preset_name[PL_NAME_SIZE];
} pl_extra_state;

// What the engine has said of the files that it reads.
typedef struct {
  int side_state;
  char side_problem[PL_REASON_SIZE], network_problem[PL_REASON_SIZE];
  uint32_t serial; // counts changes
} pl_engine_report;

typedef struct {
  uint32_t opening; // counts the openings; 0 while closed
  uint64_t parent;
  pl_size size, wanted;
  double scale; // the host's or else the desktop's; 0 until one is known
  bool visible;
} pl_window;

struct pl_plugin {
  // Fixed by pl_create().
  void (*wake)(void *context);
  void *context;

  pl_audio audio;

  // The main thread's.
  pl_thread *supervisor;
  pl_shared *editor_memory; // made at the first opening
  pl_pane *pane;            // likewise
  uint32_t openings;
  bool host_has_scaled, desktop_asked;

  // Anyone's.
  _Atomic uint32_t forks; // pl_forks() in the process that its memory and thread belong to
  _Atomic double values[PL_PARAM_COUNT];
  _Atomic uint32_t changes; // counts changes to `values` that the audio thread did not make
  _Atomic double modulation[PL_SCALES][PL_PARAM_COUNT];
  pl_gesture gestures[PL_PARAM_COUNT];
  _Atomic(const pl_preset *) preset_loaded; // by the host, until its name is in `extras`
  _Atomic uint32_t notifications;
  _Atomic bool active, offline, early_automation, reset_wanted, ending;
  _Atomic double rate;
  _Atomic int latency_choice;
  _Atomic uint32_t activations;
  _Atomic int32_t audition;
  _Atomic pl_listening listening;
  _Atomic double listening_decibels;
  _Atomic bool listening_in_mono;
  _Atomic pl_export failed_export; // until the user has seen it
  _Atomic bool has_menu;
  _Atomic int32_t side_serial; // counts the choices of a side file

  // From the supervisor to the audio thread.
  _Atomic pl_engine_state engine_state;
  _Atomic uint32_t generation;       // counts the engines that have died
  _Atomic(pl_editor_memory *) heard; // null while no editor shows

  // From the audio thread to the supervisor.
  _Atomic bool dry, playing;
  _Atomic uint32_t dropouts;
  _Atomic double song_seconds;

  // Under the lock, which the audio thread never takes.
  pl_mutex *lock;
  pl_extra_state extras;
  uint32_t extras_serial;
  char stored_texts[PL_STORED_TEXTS][PL_STORED_TEXT_SIZE];
  uint32_t loads; // of the host's state
  pl_menu menu;
  pl_window window;
};

// Starts the audio from silence in the given format. [audio, or while inactive]
void pl_audio_start(pl_plugin *plugin, pl_format format);

// Whether the engine can work at the rate of the last activation. [any]
bool pl_rate_is_supported(const pl_plugin *plugin);

// A value with its modulation. [any]
double pl_modulated(const pl_plugin *plugin, uint32_t index);

// The user's gestures. [supervisor]
void pl_gesture_hold(pl_plugin *plugin, uint32_t index, bool held);
void pl_gesture_change(pl_plugin *plugin, uint32_t index, double value);

// Ends every gesture, the audition and the way of listening, as the editor is gone. [any]
void pl_end_editing(pl_plugin *plugin);

// Replaces the extra state, and has the engine and the editor told. [under the lock]
void pl_set_extras(pl_plugin *plugin, const pl_extra_state *extras);

// The extra state as it is now. [under the lock]
const pl_extra_state *pl_current_extras(pl_plugin *plugin);

// The scale to reckon with, and the allowed size nearest to a wanted one.
double pl_window_scale(const pl_window *window);
pl_size pl_window_fit(const pl_window *window, double width, double height);
