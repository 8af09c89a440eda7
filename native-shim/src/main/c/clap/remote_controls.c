// Pages of eight controls for a hardware controller. All [main].
#include "clap/adapter.h"

#include <stdio.h>
#include <string.h>

typedef struct {
  const char *section, *name;
  const char *ids[PL_CLAP_PAGE_SIZE];
} layout;

static const layout MIX = {"Mix",
                           "Mix",
                           {"zone1.gain", "zone2.gain", "zone3.gain", "zone4.gain", "rest.gain",
                            "output.gain", "method", "bypass"}};

static const layout ZONE[] = {
    {"Zone %u", "Zone %u", {"position", "width", "gain", "move", "low", "high", "solo", "mute"}},
    {"Zone %u",
     "Zone %u Shape",
     {"on", "slope", "voice", "stem", "output", "drums", "bass", "other"}},
    {"Zone %u",
     "Zone %u Filters",
     {"phase.low", "phase.high", "level.low", "level.high", "variance.low", "variance.high",
      "phase.invert", "level.invert"}},
};

static const layout LATER[] = {
    {"Stems",
     "Stems",
     {"voice.gain", "drums.gain", "bass.gain", "other.gain", "voice.mute", "drums.mute",
      "bass.mute", "other.mute"}},
    {"Stems",
     "Stem Solos",
     {"voice.gain", "drums.gain", "bass.gain", "other.gain", "voice.solo", "drums.solo",
      "bass.solo", "other.solo"}},
    {"Mix",
     "Spread and Tame",
     {"zone1.spread", "zone2.spread", "zone3.spread", "zone4.spread", "zone1.tame", "zone2.tame",
      "zone3.tame", "zone4.tame"}},
};

// Hosts store a page's number, so later pages come last.
enum { ZONE_PAGES = sizeof ZONE / sizeof *ZONE, FIRST_LATER_PAGE = 1 + PL_ZONE_COUNT * ZONE_PAGES };

static uint32_t count(const clap_plugin_t *plugin) {
  return FIRST_LATER_PAGE + sizeof LATER / sizeof *LATER;
}

static clap_id knob_for(const char *prefix, const char *id) {
  size_t length = strlen(prefix);
  for (uint32_t i = 0; id && i < PL_PARAM_COUNT; i++)
    if (strncmp(pl_params[i].id, prefix, length) == 0 && strcmp(pl_params[i].id + length, id) == 0)
      return pl_clap_id(i, pl_clap_has_knob(i) ? PL_FRACTION : PL_PLAIN);
  return CLAP_INVALID_ID;
}

static bool get(const clap_plugin_t *plugin, uint32_t index, pl_clap_page *page) {
  if (index >= count(plugin))
    return false;
  const layout *controls = &MIX;
  uint32_t zone = 0;
  char prefix[24] = "";
  if (index >= FIRST_LATER_PAGE) {
    controls = &LATER[index - FIRST_LATER_PAGE];
  } else if (index > 0) {
    controls = &ZONE[(index - 1) % ZONE_PAGES];
    zone = 1 + (index - 1) / ZONE_PAGES;
    snprintf(prefix, sizeof prefix, "zone%u.", zone);
  }
  *page = (pl_clap_page){.id = index};
  snprintf(page->section, sizeof page->section, controls->section, zone);
  snprintf(page->name, sizeof page->name, controls->name, zone);
  for (int i = 0; i < PL_CLAP_PAGE_SIZE; i++)
    page->params[i] = knob_for(prefix, controls->ids[i]);
  return true;
}

const pl_clap_remote_controls pl_clap_remote_pages = {count, get};
