/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A server shares one display, which libvfd drives in this process, among clients on a
 * socket and two FIFOs. "vfdctl simulate" and "vfdctl serve" each run one.
 *
 * One thread serves all clients, and it never waits for one of them or for the bus. Each
 * *_serve() does a fair share of what is waiting, and returns whether there may be more.
 */
#ifndef VFDCTL_SERVER_H
#define VFDCTL_SERVER_H

#include <sys/queue.h>

#include "../engine.h"
#include "../vfdctl.h"

#define APPEND_NAME	"append"
#define NEXT_FIFO_NAME	"next"

#define TOO_MANY	"the server has too many clients; raise its 'ulimit -n'"

/* Short enough for a socket's address, with the socket's name. */
#define FOLDER_SIZE	90

/**
 * struct client - a connection or a FIFO
 * @list: The oldest comes first.
 * @fd: Our end.
 * @ready: A read may get something.
 * @text: The text that it is writing.
 * @own: The stream that holds the ties, the cursor and the overrides of its handle.
 * @syncing: It waits for the reply to a sync.
 * @ticket: Identifies that sync.
 * @flags: Those of vfd_write(), for a FIFO's texts. The fields from here on are for FIFOs.
 * @filler: How many bytes of our own still block the writers.
 * @admit_ms: When those are to be drained; 0 while the FIFO has a public name.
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
	struct vfd_stream text, own;
	bool syncing;
	unsigned long ticket;

	unsigned int flags;
	int filler;
	u64 admit_ms;
	int watch;
	unsigned int opens, closes;
	bool written, refused;
};

TAILQ_HEAD(clients, client);

/**
 * struct server - a display that is shared
 * @vfd: The display. The fields up to @on_sync are the caller's to set.
 * @backend: The value of that fact.
 * @label: The value of that fact.
 * @port: The value of that fact, or %NULL if it has none.
 * @folder: Where the socket and the FIFOs are.
 * @group: The group that may use them beside their owner, or -1.
 * @epoll: Readable when something new is waiting to be served.
 * @on_sync: Called before a client is told that its sync has ended. It may be %NULL.
 * @max_fd: The highest descriptor that a client may get.
 * @socket: The listening socket.
 * @synced: An eventfd, which libvfd's thread signals when a sync may have ended.
 * @connections: The socket's clients.
 * @inotify: Tells of writers that open and close the FIFOs.
 * @timer: Wakes the server at a FIFO's &client.admit_ms.
 * @fifos: The two that have a public name, and those that writers have opened.
 */
struct server {
	struct vfd *vfd;
	const char *backend, *label, *port;
	char folder[FOLDER_SIZE];
	gid_t group;
	int epoll;
	void (*on_sync)(void);

	int max_fd;
	int socket, synced;
	struct clients connections;
	int inotify, timer;
	struct clients fifos;
};

/* server.c */
void server_open(struct server *server);
bool server_serve(struct server *server);

/* clients.c */
void watch(struct server *server, int fd, struct client *client);
struct client *add_client(struct server *server, struct clients *clients, int fd);
void remove_client(struct server *server, struct clients *clients, struct client *client);

/* folder.c */
const char *in_folder(const struct server *server, const char *name, char path[PATH_MAX]);
int folder_share(const struct server *server, const char *path, mode_t mode);
void folder_empty(const struct server *server);

void socket_open(struct server *server);
bool socket_serve(struct server *server);

void fifo_open(struct server *server);
void fifo_count_writers(struct server *server);
bool fifo_serve(struct server *server);

#endif
