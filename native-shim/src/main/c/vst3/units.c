// IUnitInfo: a unit for each group of parameters, under a root that has the programs. All [main].
#include "vst3/units.h"
#include "vst3/programs.h"
#include "vst3/utf16.h"

enum { ROOT = 0, NONE = -1 };

static bool starts_group(uint32_t index) {
  for (uint32_t i = 0; i < index; i++)
    if (strcmp(pl_params[i].group, pl_params[index].group) == 0)
      return false;
  return *pl_params[index].group != 0;
}

// Null past the last unit.
static const char *group_of(int32_t unit) {
  if (unit == ROOT)
    return "";
  for (uint32_t i = 0; unit > 0 && i < PL_PARAM_COUNT; i++)
    if (starts_group(i) && --unit == 0)
      return pl_params[i].group;
  return NULL;
}

int32_t vst3_unit_of(const char *group) {
  int32_t unit = ROOT;
  while (strcmp(group_of(unit), group) != 0)
    unit++;
  return unit;
}

static int32_t get_unit_count(void *self) {
  int32_t count = 0;
  while (group_of(count))
    count++;
  return count;
}

static v3_result get_unit_info(void *self, int32_t unit, v3_unit_info *info) {
  if (!group_of(unit) || !info)
    return V3_INVALID_ARG;
  *info = (v3_unit_info){.id = unit,
                         .parent_unit_id = unit == ROOT ? NONE : ROOT,
                         .program_list_id = unit == ROOT ? VST3_PROGRAM_LIST : NONE};
  utf16_from_utf8(info->name, VST3_TEXT_LENGTH, unit == ROOT ? "Root" : group_of(unit));
  return V3_OK;
}

static int32_t program_count(void *self) {
  return (int32_t)vst3_selector_param(com_owner(self), VST3_PROGRAM_ID).choice_count;
}

static int32_t get_program_list_count(void *self) {
  return 1;
}

static v3_result get_program_list_info(void *self, int32_t index, v3_program_list_info *info) {
  if (index != 0 || !info)
    return V3_INVALID_ARG;
  *info = (v3_program_list_info){.id = VST3_PROGRAM_LIST,
                                 .programCount = (int32_t)vst3_list_programs(com_owner(self))};
  utf16_from_utf8(info->name, VST3_TEXT_LENGTH, "Presets");
  return V3_OK;
}

static v3_result get_program_name(void *self, int32_t list, int32_t program, v3_str_128 name) {
  if (list != VST3_PROGRAM_LIST || program < 0 || program >= program_count(self) || !name)
    return V3_INVALID_ARG;
  char text[PL_NAME_SIZE];
  vst3_choice_name(com_owner(self), VST3_PROGRAM_ID, program, text);
  utf16_from_utf8(name, VST3_TEXT_LENGTH, text);
  return V3_OK;
}

static v3_result get_program_info(void *self, int32_t list, int32_t program, const char *attribute,
                                  v3_str_128 value) {
  return V3_FALSE;
}

static v3_result has_program_pitch_names(void *self, int32_t list, int32_t program) {
  return V3_FALSE;
}

static v3_result get_program_pitch_name(void *self, int32_t list, int32_t program, int16_t pitch,
                                        v3_str_128 name) {
  return V3_FALSE;
}

static int32_t get_selected_unit(void *self) {
  return ROOT;
}

static v3_result select_unit(void *self, int32_t unit) {
  return V3_NOT_IMPLEMENTED;
}

static v3_result get_unit_by_bus(void *self, int32_t media, int32_t direction, int32_t bus,
                                 int32_t channel, int32_t *unit) {
  return V3_FALSE;
}

static v3_result set_unit_program_data(void *self, int32_t list, int32_t program,
                                       struct v3_bstream **data) {
  return V3_NOT_IMPLEMENTED;
}

const struct v3_unit_information vst3_units_methods = {
    COM_METHODS,
    .get_unit_count = get_unit_count,
    .get_unit_info = get_unit_info,
    .get_program_list_count = get_program_list_count,
    .get_program_list_info = get_program_list_info,
    .get_program_name = get_program_name,
    .get_program_info = get_program_info,
    .has_program_pitch_names = has_program_pitch_names,
    .get_program_pitch_name = get_program_pitch_name,
    .get_selected_unit = get_selected_unit,
    .select_unit = select_unit,
    .get_unit_by_bus = get_unit_by_bus,
    .set_unit_program_data = set_unit_program_data,
};
