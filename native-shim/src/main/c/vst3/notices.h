// Tells the host of a new latency, and of values that it did not set.
//
// VST3 allows that on the UI thread only, and gives a plugin no sure way to get there. So a notice
// waits for a timer, if the host lends one, or else for the host's next call on that thread. Until
// then the old latency holds, and the sound stays in time.
//
// Ardour takes a lock when it is told, which it already holds while it loads a preset, and while it
// runs a copy of the plugin on the UI thread. It holds the same lock around every block, so a block
// on another thread proves that a load is over.
#pragma once

#include "vst3/instance.h"

// Takes the calling thread for the UI thread, and starts a timer if `host` has a run loop. [main]
void vst3_notices_start(vst3_instance *instance, void *host);
void vst3_notices_stop(vst3_instance *instance);

// [any]
bool vst3_on_ui_thread(const vst3_instance *instance);

// Gives the notices that wait, if this is a place to. Never from within a block. [any]
void vst3_tell_host(vst3_instance *instance);

// The same from a timer, which is always such a place. [main]
void vst3_tell_host_from_timer(vst3_instance *instance);

// Around each load of a state, or of a program by the controller. The first fills `shown` with a
// value for each parameter. [any but audio]
void vst3_before_load(vst3_instance *instance, double *shown);
void vst3_after_load(vst3_instance *instance, const double *shown);

// [audio]
void vst3_note_block(vst3_instance *instance);

// The choice of latency to give a host that asks, which from then on is in force. [any]
int vst3_report_latency(vst3_instance *instance);

// The choice for an activation, after which hosts ask. [main, or audio between blocks]
int vst3_latency_to_start_with(vst3_instance *instance);

extern const v3_timer_handler vst3_timer_methods;
