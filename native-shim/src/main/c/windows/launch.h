// A pl_launch in the forms that CreateProcessW takes. Each result is to be freed, and is null if
// memory is short.
#pragma once

#include "windows/handles.h"

wchar_t *pl_command_line_for(const pl_launch *launch);
wchar_t *pl_environment_for(const pl_launch *launch, const HANDLE given[GIVEN_COUNT]);
