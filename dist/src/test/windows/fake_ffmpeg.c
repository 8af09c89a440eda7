// Stands in for ffprobe.exe and ffmpeg.exe, to show which arguments reach them. As ffprobe it
// prints the file probe.ini. As ffmpeg it adds its arguments to arguments.txt, one a line.
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
  if (strstr(arguments[0], "ffprobe")) {
    FILE *report = fopen("probe.ini", "r");
    for (int next; report && (next = getc(report)) != EOF;)
      putchar(next);
    return !report;
  }
  FILE *log = fopen("arguments.txt", "a");
  for (int i = 1; log && i < count; i++)
    fprintf(log, "%s\n", arguments[i]);
  return 1;
}
