/* Lets the disk work while the program does, so that the sync at a file's end has little left to wait for. */
#ifndef CLI_WRITEBACK_H
#define CLI_WRITEBACK_H

enum { WRITEBACK_SIZE = 8 * 1024 * 1024 };

/* Only a hint, which does nothing where the system has no such call. */
void writeback_start(int descriptor);

#endif
