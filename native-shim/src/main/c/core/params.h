// The parameters and factory presets. The tables are generated from their Java declaration.
// Everything here is [thread-safe], allocates nothing and ignores the locale.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// PL_VERSION, PL_PARAM_COUNT, PL_PRESET_COUNT, and the indices PL_PARAM_BYPASS and
// PL_PARAM_LATENCY. The first PL_FIRST_EDITION_COUNT parameters are those of the first release,
// and the first PL_SECOND_EDITION_COUNT those of the second.
#include "tables.h"

// As org.panlens.param.Unit.
typedef enum {
  PL_UNIT_POSITION,
  PL_UNIT_WIDTH,
  PL_UNIT_MOVE,
  PL_UNIT_SLOPE,
  PL_UNIT_DECIBELS,
  PL_UNIT_HERTZ,
  PL_UNIT_DEGREES,
  PL_UNIT_SWITCH,
  PL_UNIT_CHOICE,
  PL_UNIT_MILLISECONDS,
  PL_UNIT_PERCENT,
} pl_unit;

typedef struct {
  uint32_t number;          // the id that hosts store; never reused
  const char *id;           // "zone1.gain"
  const char *name;         // "Zone 1 Gain"
  const char *group;        // "Zone 1", "Stems", or "" at the top level
  const char *unit;         // "dB", or ""
  double min, max, initial; // plain values
  bool logarithmic;         // how a fraction maps to the range
  bool automatable;
  bool in_presets;
  uint32_t choice_count; // 0 if continuous; otherwise values are 0 to choice_count - 1
  const char *const *choices;
  pl_unit kind;
  int steps_per_unit; // the grid that the engine rounds to
} pl_param;

typedef struct {
  const char *id;   // "remove-vocal", or the path of a file
  const char *name; // as a menu shows it
  const char *description;
  double values[PL_PARAM_COUNT]; // NaN for one that it leaves alone
} pl_preset;

extern const pl_param pl_params[PL_PARAM_COUNT];

// "Default", and then the factory's.
extern const pl_preset pl_presets[PL_PRESET_COUNT];

// The index in pl_params of the parameter with this number, or -1.
int pl_param_index(uint32_t number);

// Parts are the zones, and then the rest. The part whose output a parameter chooses, or -1.
int pl_param_part(uint32_t index);
const char *pl_part_name(uint32_t part);

// The nearest valid value. NaN gives the initial one.
double pl_param_clamp(const pl_param *param, double value);

// The same, and on the grid.
double pl_param_snap(const pl_param *param, double value);

// Between plain values and fractions of the range. Both snap.
double pl_param_normalise(const pl_param *param, double value);
double pl_param_denormalise(const pl_param *param, double fraction);

// Writes a value as UTF-8, unit included. False if it had to be cut short.
bool pl_param_format(const pl_param *param, double value, char *text, size_t size);

// Typed text in lower case, with no blanks and plain signs. False if it is too long.
enum { PL_FOLDED_SIZE = 65 };
bool pl_fold(const char *text, char folded[PL_FOLDED_SIZE]);

// Reads what a user typed. False, with `value` untouched, if it is no value of this parameter.
bool pl_param_parse(const pl_param *param, const char *text, double *value);
