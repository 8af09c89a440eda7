// All [audio].
#include "clap/adapter.h"

#include <math.h>

static void locate(pl_clap *clap, const clap_event_transport_t *transport) {
  if (!transport || !(transport->flags & CLAP_TRANSPORT_HAS_SECONDS_TIMELINE))
    return;
  double seconds = (double)transport->song_pos_seconds / CLAP_SECTIME_FACTOR;
  pl_locate(clap->core, llround(seconds * clap->rate),
            transport->flags & CLAP_TRANSPORT_IS_PLAYING);
}

static void apply(pl_clap *clap, const clap_event_header_t *event) {
  pl_clap_apply(clap, event, true);
  if (event->space_id == CLAP_CORE_EVENT_SPACE_ID && event->type == CLAP_EVENT_TRANSPORT)
    locate(clap, (const clap_event_transport_t *)event);
}

// Null for one that the host does not give.
static float *channel(const clap_audio_buffer_t *ports, uint32_t port_count, uint32_t port,
                      uint32_t index) {
  bool given = port < port_count && ports[port].data32 && index < ports[port].channel_count;
  return given ? ports[port].data32[index] : NULL;
}

// A lone channel of a main port stands for both sides.
static void connect_ports(pl_clap *clap, const clap_process_t *process, const float *in[2],
                          float *out[2]) {
  clap_audio_buffer_t *outputs = process->audio_outputs;
  uint32_t count = process->audio_outputs_count;
  for (uint32_t c = 0; c < 2; c++) {
    in[c] = channel(process->audio_inputs, process->audio_inputs_count, 0, c);
    out[c] = channel(outputs, count, 0, c);
  }
  in[1] = in[1] ?: in[0];
  out[1] = out[1] ?: out[0];
  for (uint32_t part = 0; part < PL_PARTS; part++) {
    uint32_t usable = clap->part_unused[part] ? 0 : count;
    pl_connect_part(clap->core, part, channel(outputs, usable, 1 + part, 0),
                    channel(outputs, usable, 1 + part, 1));
  }
  for (uint32_t port = 0; port < count; port++)
    outputs[port].constant_mask = 0;
}

static void announce_tail(pl_clap *clap) {
  uint32_t tail = pl_tail(clap->core, clap->rate);
  if (clap->told_tail && tail != clap->told_tail && clap->host_tail)
    clap->host_tail->changed(clap->host);
  clap->told_tail = tail;
}

clap_process_status pl_clap_process(const clap_plugin_t *plugin, const clap_process_t *process) {
  pl_clap *clap = pl_clap_of(plugin);
  const float *in[2];
  float *out[2];
  connect_ports(clap, process, in, out);

  uint32_t frames = process->frames_count, done = 0;
  announce_tail(clap);
  pl_clap_send_edits(clap, process->out_events);
  pl_begin_block(clap->core, frames);
  locate(clap, process->transport);
  const clap_input_events_t *events = process->in_events;
  for (uint32_t i = 0, count = events ? events->size(events) : 0; i < count; i++) {
    const clap_event_header_t *event = events->get(events, i);
    if (!event)
      continue;
    uint32_t time = event->time < frames ? event->time : frames;
    if (time > done) {
      pl_process(clap->core, in, out, done, time - done);
      done = time;
    }
    apply(clap, event);
  }
  pl_process(clap->core, in, out, done, frames - done);
  pl_clap_send_knobs(clap, process->out_events, frames > 0 ? frames - 1 : 0);
  return pl_end_block(clap->core) ? CLAP_PROCESS_CONTINUE : CLAP_PROCESS_ERROR;
}
