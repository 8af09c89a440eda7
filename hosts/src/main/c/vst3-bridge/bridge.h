// Makes a library's VST3 side look like a CLAP plugin, as far as playing and its editor go, so that
// one player times both formats. It holds one instance.
#pragma once

#include "clap/abi.h"

// Null if the library is no VST3 plugin.
const clap_plugin_entry_t *vst3_as_clap(void *library);

// Offers the open view a key's press and release, in the terms of IPlugView. Whether it took them.
bool vst3_offer_key(int16_t character, int16_t code, int16_t modifiers);
