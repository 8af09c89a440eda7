// One instance of Panlens, as the format adapters see it.
//
// Threads:
//   [main]   the host's main thread
//   [audio]  one thread at a time, while active. Takes no lock, allocates nothing, does no I/O.
//   [any]    any thread at any time, the audio thread included
//
// Parameters are named by their index in pl_params and carry plain values.
#pragma once

#include "core/os_window.h"
#include "core/params.h"

typedef struct pl_plugin pl_plugin;

// ---- Life cycle ----

// `wake`, which may be null, is called on a thread of the plugin's own when pl_take_notifications()
// has something to tell. It is never called after pl_destroy() has returned. Starts no thread and
// no process. Null if memory is short. [main]
pl_plugin *pl_create(void (*wake)(void *context), void *context);

// Closes the editor and ends the engine, whatever their state. [main]
void pl_destroy(pl_plugin *plugin);

// Fixes the rate and the latency, and starts from silence. The first call starts the engine,
// without waiting for it; later ones reuse it. Blocks may have any size.
// Outside 8 to 384 kHz the sound passes dry; false if `rate` is no rate at all. Later calls at the
// same rate never block. [main, or audio between blocks]
bool pl_activate(pl_plugin *plugin, double rate);

// The same, with a choice of latency that may lag behind the parameter's.
bool pl_activate_with(pl_plugin *plugin, double rate, int latency_choice);
void pl_deactivate(pl_plugin *plugin);

// In samples: as fixed by pl_activate() while active, otherwise what pl_activate(rate) would fix.
// [any]
uint32_t pl_latency(const pl_plugin *plugin, double rate);
uint32_t pl_tail(const pl_plugin *plugin, double rate);

// Offline, pl_process() waits for the engine for seconds instead of falling back to dry. [any]
void pl_set_offline(pl_plugin *plugin, bool offline);

// For a host that sends automation with the samples that leave the plugin, not those that enter:
// changes act as early as they can. It holds from the next activation or reset. [any]
void pl_set_early_automation(pl_plugin *plugin, bool early_automation);

// ---- Values ----

// [any]
double pl_value(const pl_plugin *plugin, uint32_t index);

// A change from the host that has no sample time. It acts from the next block. [any]
void pl_set_value(pl_plugin *plugin, uint32_t index, double value);

// A modulation is added to the value that is heard, and is neither shown nor saved.
typedef enum { PL_PLAIN, PL_FRACTION, PL_SCALES } pl_scale;

// As pl_set_value(). [any]
void pl_set_modulation(pl_plugin *plugin, uint32_t index, pl_scale scale, double amount);

// The preset must last as long as the instance. Telling the host is up to the caller. [any]
void pl_load_preset(pl_plugin *plugin, const pl_preset *preset);

// The same for one that need not. [any but audio]
void pl_load_passing_preset(pl_plugin *plugin, const pl_preset *preset);

// ---- Audio ----
//
// For each block of the host:
//   1. pl_connect_part() for each part, if the host has such outputs, then pl_begin_block()
//   2. in the order of time, pl_process() up to the next event, then pl_automate() or pl_locate()
//   3. pl_end_block()

// The block's output for a zone or the rest; null if it has none, or the host discards it. The part
// is heard there only if its parameter says so too. [audio]
void pl_connect_part(pl_plugin *plugin, uint32_t part, float *left, float *right);

// `frames` is the whole block's length, which sets how long it may wait. It may be 0. [audio]
void pl_begin_block(pl_plugin *plugin, uint32_t frames);

// The value acts from the next sample processed. [audio]
void pl_automate(pl_plugin *plugin, uint32_t index, double value);
void pl_modulate(pl_plugin *plugin, uint32_t index, pl_scale scale, double amount);

// Where the next sample lies on the host's timeline. Call it in each block that the host gives a
// position for; only jumps reach the engine. [audio]
void pl_locate(pl_plugin *plugin, int64_t sample, bool playing);

// Processes frames `offset` to `offset + count`. Any input may share memory with any output; for a
// mono input or output give one pointer twice. A null input is silence, a null output is dropped.
// [audio]
void pl_process(pl_plugin *plugin, const float *const in[2], float *const out[2], uint32_t offset,
                uint32_t count);

// False if the host renders offline and some of the block had to pass unprocessed. [audio]
bool pl_end_block(pl_plugin *plugin);

// Forgets all audio before the next block. [any]
void pl_reset(pl_plugin *plugin);

// ---- State ----

// Moves up to `size` bytes and returns how many: 0 at the end, negative on failure.
typedef int64_t pl_read_fn(void *stream, void *bytes, uint64_t size);
typedef int64_t pl_write_fn(void *stream, const void *bytes, uint64_t size);

// [any but audio]
bool pl_save(pl_plugin *plugin, pl_write_fn *write, void *stream);

// Reads exactly what pl_save() wrote. Damaged state is refused whole and changes nothing; the log
// says why. Telling the host of the new values is up to the caller. [any but audio]
bool pl_load(pl_plugin *plugin, pl_read_fn *read, void *stream);

// If the side file is not where it was, looks for it in the project's folder and the one above.
// `place` is that folder, or a file in it. [any but audio]
void pl_find_side_file(pl_plugin *plugin, const char *place, bool is_folder);

// ---- Notifications for the host ----

enum {
  PL_NOTIFY_EDITS = 1 << 0,   // pl_next_edit() has something
  PL_NOTIFY_LATENCY = 1 << 1, // `latency` differs from the active one: ask the host to reactivate
  PL_NOTIFY_RESIZE = 1 << 2,  // the editor asks for pl_editor_wanted_size()
  PL_NOTIFY_DIRTY = 1 << 3,   // state other than a parameter has changed
  PL_NOTIFY_MENU = 1 << 4,    // the user asks for pl_editor_wanted_menu()
};

// What has happened since the last call. Cheap enough for a timer. [main]
uint32_t pl_take_notifications(pl_plugin *plugin);

typedef struct {
  enum { PL_EDIT_BEGIN, PL_EDIT_CHANGE, PL_EDIT_END } kind;
  uint32_t index;
  double value;
} pl_edit;

// The next step of the user's gestures, which have already taken effect, active or not. Every
// change lies between a begin and an end, even if the editor dies; changes that wait are merged.
// While the user holds a control, the host's values for it are ignored. [any, one at a time]
bool pl_next_edit(pl_plugin *plugin, pl_edit *edit);

// ---- Editor: all [main]; sizes are physical pixels ----

typedef struct {
  uint32_t width, height;
} pl_size;

// Starts the editor inside an X11 window, visible, without waiting for it.
bool pl_editor_open(pl_plugin *plugin, uint64_t parent);
void pl_editor_close(pl_plugin *plugin);
void pl_editor_show(pl_plugin *plugin, bool visible);

// For a host that keeps the keyboard to itself. False if the key stays the host's.
bool pl_editor_offer_key(pl_plugin *plugin, pl_key key);

// These work while the editor is closed, too. A new scale changes the size in proportion.
void pl_editor_set_scale(pl_plugin *plugin, double scale);
pl_size pl_editor_size(pl_plugin *plugin);
pl_size pl_editor_constrain(pl_plugin *plugin, pl_size size);
void pl_editor_resize(pl_plugin *plugin, pl_size size);
pl_size pl_editor_wanted_size(pl_plugin *plugin);

// The host's own menu for a parameter, at a point of the editor's window.
typedef struct {
  uint32_t index;
  int32_t x, y;
} pl_menu;

void pl_editor_offer_menu(pl_plugin *plugin, bool offered);
pl_menu pl_editor_wanted_menu(pl_plugin *plugin);
