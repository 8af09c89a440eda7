// What the loop needs of the window.
#pragma once

int window_connection(void); // -1 without a window
void serve_window(void);
