// SPDX-License-Identifier: GPL-2.0
/*
 * The little of the D-Bus specification that one call needs.
 *
 * sd-bus would do this too, and Debian's libdbus links it. But with the six libraries below it,
 * it makes the monitor's resident memory half as large again, and larger than LCDproc's.
 */

#include <endian.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "bus.h"

#define DEFAULT_ADDRESS	"unix:path=/run/dbus/system_bus_socket"

/* The bus learns our user from the socket. It answers with the lines "DATA" and "OK". */
#define GREETING	"\0AUTH EXTERNAL\r\nDATA\r\nBEGIN\r\n"
#define GREETING_LINES	2

/* Both ends are on this machine, and each writes in its own byte order. */
#define OUR_ORDER	(htole16(1) == 1 ? 'l' : 'B')
#define PROTOCOL	1

#define READ_SIZE	4096
#define MOST_INPUT	(1 << 20)

#define PADDED(len, to)	__ALIGN_KERNEL((size_t)(len), to)

enum { METHOD_CALL = 1, METHOD_RETURN, METHOD_ERROR };
enum { FIELD_PATH = 1, FIELD_INTERFACE, FIELD_MEMBER, FIELD_DESTINATION = 6, FIELD_SIGNATURE = 8 };

/* A message is this, its fields, and then at a multiple of 8 its body. */
struct header {
	uint8_t order, type, flags, protocol;
	uint32_t body_len, serial, fields_len;
};

/* It starts as zeroes, which are also the padding. All our calls are constants that fit. */
struct draft {
	char bytes[512];
	size_t len;
};

static void add_bytes(struct draft *draft, size_t alignment, const void *bytes, size_t len)
{
	draft->len = PADDED(draft->len, alignment);
	memcpy(draft->bytes + draft->len, bytes, len);
	draft->len += len;
}

static void add_number(struct draft *draft, uint32_t number)
{
	add_bytes(draft, sizeof(number), &number, sizeof(number));
}

/* The length of a signature, whose type is 'g', takes only one byte. */
static void add_string(struct draft *draft, char type, const char *text)
{
	if (type == 'g')
		draft->bytes[draft->len++] = strlen(text);
	else
		add_number(draft, strlen(text));
	add_bytes(draft, 1, text, strlen(text) + 1);
}

static void add_field(struct draft *draft, char code, char type, const char *text)
{
	add_bytes(draft, 8, &code, 1);
	add_string(draft, 'g', (char[]){ type, '\0' });
	add_string(draft, type, text);
}

/* So little is ever under way that the socket takes it whole. */
static int send_bytes(struct bus *bus, const void *bytes, size_t len)
{
	ssize_t sent = send(bus->fd, bytes, len, MSG_NOSIGNAL);

	if (sent < 0 && errno != EAGAIN)
		return -errno;
	return sent == (ssize_t)len ? 0 : -ENOBUFS;
}

int bus_call(struct bus *bus, const struct method *method)
{
	struct header header = { OUR_ORDER, METHOD_CALL, 0, PROTOCOL, .serial = ++bus->serial };
	struct draft message = { .len = sizeof(header) }, body = {};

	add_field(&message, FIELD_DESTINATION, 's', method->service);
	add_field(&message, FIELD_PATH, 'o', method->path);
	add_field(&message, FIELD_INTERFACE, 's', method->interface);
	add_field(&message, FIELD_MEMBER, 's', method->name);
	if (method->word) {
		add_field(&message, FIELD_SIGNATURE, 'g', "as");
		add_number(&body, sizeof(uint32_t) + strlen(method->word) + 1);
		add_string(&body, 's', method->word);
	}

	header.fields_len = message.len - sizeof(header);
	header.body_len = body.len;
	memcpy(message.bytes, &header, sizeof(header));
	add_bytes(&message, 8, body.bytes, body.len);

	bus->owed_replies++;
	return send_bytes(bus, message.bytes, message.len);
}

int bus_open(struct bus *bus)
{
	static const struct method hello = {
		"org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus", "Hello"
	};
	const char *name = getenv("DBUS_SYSTEM_BUS_ADDRESS") ?: DEFAULT_ADDRESS;
	struct sockaddr_un address = { AF_UNIX };

	*bus = (struct bus){ .fd = -1, .owed_lines = GREETING_LINES };
	if (sscanf(name, "unix:path=%107[^,;]", address.sun_path) != 1)
		return -EAFNOSUPPORT;

	bus->fd = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
	if (bus->fd < 0 || connect(bus->fd, (struct sockaddr *)&address, sizeof(address)))
		return errno == EAGAIN ? -EBUSY : -errno;
	return send_bytes(bus, GREETING, sizeof(GREETING) - 1) ?: bus_call(bus, &hello);
}

void bus_close(struct bus *bus)
{
	if (bus->fd >= 0)
		close(bus->fd);
	free(bus->input);
	*bus = (struct bus){ .fd = -1 };
}

static int take_line(struct bus *bus)
{
	char *line = bus->input + bus->used, *end = memchr(line, '\n', bus->len - bus->used);

	if (!end)
		return -EAGAIN;
	if (*line != (--bus->owed_lines ? 'D' : 'O'))
		return -EACCES;
	bus->used += end + 1 - line;
	return 0;
}

/* The bus passes on no reply that was not asked for. Signals are of no interest. */
static int take_message(struct bus *bus, struct reply *reply)
{
	size_t left = bus->len - bus->used, start;
	struct header header;

	if (left < sizeof(header))
		return -EAGAIN;
	memcpy(&header, bus->input + bus->used, sizeof(header));
	if (header.order != OUR_ORDER || header.protocol != PROTOCOL)
		return -EPROTO;
	if (header.fields_len > MOST_INPUT || header.body_len > MOST_INPUT)
		return -EMSGSIZE;

	start = sizeof(header) + PADDED(header.fields_len, 8);
	if (left < start + header.body_len)
		return -EAGAIN;

	*reply = (struct reply){
		header.type == METHOD_ERROR, bus->input + bus->used + start, header.body_len
	};
	bus->used += start + header.body_len;
	if (header.type == METHOD_RETURN || header.type == METHOD_ERROR)
		bus->owed_replies--;
	return 0;
}

static int read_more(struct bus *bus, uint64_t deadline_ms)
{
	struct pollfd socket = { .fd = bus->fd, .events = POLLIN };
	ssize_t len;

	if (poll(&socket, 1, max((int64_t)(deadline_ms - now_ms()), 0)) <= 0)
		return -EAGAIN;

	bus->len -= bus->used;
	if (bus->len)
		memmove(bus->input, bus->input + bus->used, bus->len);
	bus->used = 0;
	bus->input = must_have(realloc(bus->input, bus->len + READ_SIZE));

	len = read(bus->fd, bus->input + bus->len, READ_SIZE);
	if (len <= 0)
		return len ? -errno : -ECONNRESET;
	bus->len += len;
	return 0;
}

/* Wait up to @wait_ms for the reply to the last call. -EAGAIN means that it may still come. */
int bus_receive(struct bus *bus, struct reply *reply, int wait_ms)
{
	uint64_t deadline_ms = now_ms() + wait_ms;
	int err = 0;

	while (!err && bus->owed_replies) {
		if (bus->used == bus->len)
			err = -EAGAIN;
		else
			err = bus->owed_lines ? take_line(bus) : take_message(bus, reply);
		if (err == -EAGAIN)
			err = read_more(bus, deadline_ms);
	}
	return err;
}

/* Returns the next @len bytes, or NULL if the reply ends before them. */
static const char *take(struct reply *reply, size_t alignment, size_t len)
{
	size_t start = PADDED(reply->at, alignment);

	if (start > reply->len || len > reply->len - start) {
		reply->at = reply->len + 1;
		return NULL;
	}
	reply->at = start + len;
	return reply->body + start;
}

/* A value that is not there reads as 0, or as "". */
uint32_t reply_number(struct reply *reply)
{
	const char *bytes = take(reply, sizeof(uint32_t), sizeof(uint32_t));
	uint32_t number = 0;

	if (bytes)
		memcpy(&number, bytes, sizeof(number));
	return number;
}

const char *reply_string(struct reply *reply)
{
	const char *text = take(reply, 1, reply_number(reply)), *end = take(reply, 1, 1);

	return text && end && !*end ? text : "";
}

/* Returns whether another struct follows. */
bool reply_enter_struct(struct reply *reply)
{
	return take(reply, 8, 0) && reply->at < reply->len;
}
