// SPDX-License-Identifier: GPL-2.0
/*
 * A program may run with its standard input, output or error closed. A display
 * that got such a number would be sent the program's messages, even as commands.
 * libgpiod opens files too, so the numbers are kept taken while anything is opened.
 */

#include <fcntl.h>
#include <pthread.h>
#include <unistd.h>

#include "internal.h"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static unsigned int holders;
static bool held[STDERR_FILENO + 1];

/* The library's one global lock. It is also held across a fork, so that a child finds it free. */
void vfd_lock(void)
{
	pthread_mutex_lock(&lock);
}

void vfd_unlock(void)
{
	pthread_mutex_unlock(&lock);
}

/* Fill the closed ones among descriptors 0 to 2. Reading or writing a filler still fails. */
void vfd_hold_stdio(void)
{
	int fd;

	vfd_lock();
	holders++;
	while ((fd = open("/", O_PATH | O_CLOEXEC)) >= 0 && fd <= STDERR_FILENO)
		held[fd] = true;
	if (fd >= 0)
		close(fd);
	vfd_unlock();
}

/* Returns @result, so that it can enclose the call that opens. */
int vfd_release_stdio(int result)
{
	int fd, error = errno;

	vfd_lock();
	holders--;
	for (fd = 0; fd <= STDERR_FILENO && !holders; fd++) {
		if (held[fd])
			close(fd);
		held[fd] = false;
	}
	vfd_unlock();

	errno = error;
	return result;
}

/* As open(), with O_CLOEXEC. */
int vfd_open_file(const char *path, int flags)
{
	vfd_hold_stdio();
	return vfd_release_stdio(open(path, flags | O_CLOEXEC));
}
