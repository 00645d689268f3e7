/* SPDX-License-Identifier: GPL-2.0 */
/*
 * vfdctl simulate: libvfd drives a virtual module, for clients on a socket and
 * two FIFOs, and its glass is drawn in the terminal.
 *
 * One thread serves them all, beside libvfd's own. Each *_serve() does a share
 * of what is waiting without blocking, and returns whether there may be more.
 */
#ifndef SIMULATE_SIMULATOR_H
#define SIMULATE_SIMULATOR_H

#include <limits.h>
#include <pthread.h>
#include <sys/queue.h>

#include "../engine.h"
#include "../pty.h"
#include "../text/strings.h"
#include "virtual-bus.h"

#define APPEND_NAME	"append"
#define NEXT_FIFO_NAME	"next"

#define TOO_MANY	"the simulator has too many clients; raise its 'ulimit -n'"

/* Short enough for a socket's address, with the socket's name. */
#define FOLDER_SIZE	90

/* A cell is 36 half blocks of three bytes; the rest is for the frame and the colours. */
#define PICTURE_SIZE	(VMOD_MAX_CELLS * 200)

/**
 * struct client - a connection or a FIFO
 * @list: Oldest first.
 * @fd: Our end.
 * @ready: A read may get something.
 * @text: What it is writing.
 * @held: Its own stream.
 * @flags: Those of vfd_write(), for a FIFO's texts. The fields from here on are for FIFOs.
 * @filler: How many bytes of our own still block the writers.
 * @watch: Its number in inotify's events.
 * @opens: How many writers have opened it, and not begun a text.
 * @closes: How many have closed it.
 * @written: @text has been given bytes.
 * @refused: The rest of @text is dropped.
 */
struct client {
	TAILQ_ENTRY(client) list;
	int fd;
	bool ready;
	struct vfd_stream text, held;

	unsigned int flags;
	int filler;
	int watch;
	unsigned int opens, closes;
	bool written, refused;
};

TAILQ_HEAD(clients, client);

/**
 * struct simulator - the running command
 * @epoll: Readable when something new is waiting to be served.
 * @max_fd: The highest descriptor that a client may get.
 * @folder: Where the socket and the FIFOs are.
 * @vfd: The display.
 * @driven: The module behind it.
 * @lock: Guards that module, which libvfd's thread writes to.
 * @sent: An eventfd, by which that thread says that it has.
 * @driven_faults: How many of that module's faults have been named.
 * @shows_serial: The pty was written to last, so its module is the one on view.
 * @server: The socket, and those who have connected.
 * @fifo: The inotify that tells of writers, and the FIFOs: two unused, and the used ones.
 * @serial: The pty, or -1 as its @fd; its module; how many of that one's faults
 *	have been named; and the only speed that it takes, or 0 for any.
 * @terminal: Whether the picture is redrawn in place, whether lines are typed
 *	under it, whether it must be in half blocks, and how it last looked.
 */
struct simulator {
	int epoll;
	int max_fd;
	char folder[FOLDER_SIZE];

	struct vfd *vfd;
	struct virtual_bus driven;
	pthread_mutex_t lock;	/* see above */
	int sent;
	u32 driven_faults;
	bool shows_serial;

	struct {
		int fd;
		struct clients clients;
	} server;
	struct {
		int inotify;
		struct clients all;
	} fifo;
	struct {
		struct pty pty;
		struct vmod module;
		u32 faults, baud;
	} serial;
	struct {
		bool live, typed, blocks;
		char picture[PICTURE_SIZE];
	} terminal;
};

/* clients.c */
void watch(struct simulator *sim, int fd, struct client *client);
bool is_one_too_many(const struct simulator *sim, int fd);
struct client *add_client(struct simulator *sim, struct clients *clients, int fd);
void remove_client(struct simulator *sim, struct clients *clients, struct client *client);
int write_text(struct simulator *sim, struct vfd_stream *state, const void *text, size_t size,
	       unsigned int flags);

/* folder.c */
void folder_make(struct simulator *sim);
void folder_remove(const struct simulator *sim);
const char *in_folder(const struct simulator *sim, const char *name, char path[PATH_MAX]);

/* glass.c */
void glass_open(struct simulator *sim, const char *name);
bool glass_was_sent_to(struct simulator *sim);
int glass_show(struct simulator *sim);
void name_fault(const struct vmod *module, u32 *named);

void server_open(struct simulator *sim);
bool server_serve(struct simulator *sim);

void fifo_open(struct simulator *sim);
void fifo_count_writers(struct simulator *sim);
bool fifo_serve(struct simulator *sim);

void serial_open(struct simulator *sim, const char *baud);
bool serial_serve(struct simulator *sim);

void outlets_open(void);
bool outlets_push(void);
bool outlets_are_full(void);

void terminal_open(struct simulator *sim, bool blocks);
bool terminal_serve(struct simulator *sim);
bool terminal_draw(struct simulator *sim, const struct vmod_glass *glass);
void terminal_close(const struct simulator *sim);

#endif
