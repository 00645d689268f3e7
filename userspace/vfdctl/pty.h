/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A pty that stands in for a serial port, with vfdctl at the display's end.
 */
#ifndef VFDCTL_PTY_H
#define VFDCTL_PTY_H

/**
 * struct pty - a port that programs may open and close at any time
 * @fd: Our end, which never blocks. Reading it gives EIO while no program has the other.
 * @path: The name of the end that programs open.
 */
struct pty {
	int fd;
	char path[32];
};

/*
 * Open a pty in raw mode. @epoll reports its bytes only as they arrive, so after
 * each event go on reading until the read fails.
 */
void pty_open(struct pty *pty, int epoll);

#endif
