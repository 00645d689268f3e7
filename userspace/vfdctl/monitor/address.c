// SPDX-License-Identifier: GPL-2.0
/*
 * Choosing the address by which others reach the machine. Only the kernel is asked.
 */

#include <arpa/inet.h>
#include <fnmatch.h>
#include <ifaddrs.h>
#include <limits.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <net/route.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "files.h"
#include "machine.h"

/* What speaks for an address. Each merit outweighs all those below it. */
enum merit {
	MERIT_USABLE		= BIT(0),
	MERIT_PERMANENT		= BIT(1),	/* it is not one of IPv6's temporary addresses */
	MERIT_NEAR_GATEWAY	= BIT(2),
	MERIT_HARDWARE		= BIT(3),
	MERIT_DEFAULT_ROUTE	= BIT(4),
	MERIT_IPV4		= BIT(5),
	MERIT_NO_TUNNEL		= BIT(6),
	MERIT_ASSIGNED		= BIT(7),	/* it was not made up for want of a DHCP server */
};

/* The interfaces that lead to containers and virtual machines, by their makers' names */
#define INNER_NAMES	"@(docker*|br-????????????|veth*|virbr*|lx[cd]br*|incusbr*|podman*|" \
			"cni*|flannel*|cali*|cilium*|kube-*|vboxnet*|vmnet*|hassio|v[ez]-*)"

struct route {
	char interface[IF_NAMESIZE];
	in_addr_t gateway;
};

/* Of several default routes, the kernel uses the one with the lowest metric. */
static struct route default_route(void)
{
	unsigned int flags, metric, mask, lowest = UINT_MAX;
	FILE *file = file_open("/proc/net", "route");
	struct route best = {}, route;
	char line[256];

	if (!file)
		return best;

	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%15s %*x %x %x %*d %*u %u %x", route.interface, &route.gateway,
			   &flags, &metric, &mask) == 5 &&
		    !mask && !(flags & RTF_REJECT) && metric < lowest) {
			best = route;
			lowest = metric;
		}
	}
	fclose(file);
	return best;
}

/* The flags of an IPv6 address, such as IFA_F_TEMPORARY, which getifaddrs() does not give */
static unsigned int ipv6_flags(const struct in6_addr *address)
{
	FILE *file = file_open("/proc/net", "if_inet6");
	char line[128], digits[2 * sizeof(*address) + 1];
	unsigned int i, flags, found = 0;

	if (!file)
		return 0;

	for (i = 0; i < sizeof(*address); i++)
		sprintf(digits + 2 * i, "%02x", address->s6_addr[i]);
	while (fgets(line, sizeof(line), file)) {
		if (!strncmp(line, digits, strlen(digits)) &&
		    sscanf(line, "%*s %*x %*x %*x %x", &flags) == 1)
			found = flags;
	}
	fclose(file);
	return found;
}

/* A bridge, a bond or a VLAN has hardware if one of the interfaces below it has. */
static void find_hardware(const char *folder, void *data)
{
	bool *found = data;

	if (file_exists(folder, "device"))
		*found = true;
	else
		files_each(folder, "lower_*", find_hardware, found);
}

/* Returns 0 for an interface through which no other machine comes. */
static unsigned int judge_interface(const struct ifaddrs *entry, const struct route *route)
{
	unsigned int merits = entry->ifa_flags & IFF_POINTOPOINT ? 0 : MERIT_NO_TUNNEL;
	char name[IF_NAMESIZE], folder[64];
	bool has_hardware = false;

	if (entry->ifa_flags & IFF_LOOPBACK || !(entry->ifa_flags & IFF_RUNNING))
		return 0;

	/* An address may have a label of its own, such as eth0:1. */
	snprintf(name, sizeof(name), "%.*s", (int)strcspn(entry->ifa_name, ":"), entry->ifa_name);
	snprintf(folder, sizeof(folder), "/sys/class/net/%s", name);
	find_hardware(folder, &has_hardware);
	if (has_hardware)
		merits |= MERIT_HARDWARE;

	if (!strcmp(name, route->interface))
		merits |= MERIT_DEFAULT_ROUTE;
	else if (!has_hardware &&
		 (file_exists(folder, "bridge") || !fnmatch(INNER_NAMES, name, FNM_EXTMATCH)))
		return 0;
	return merits | MERIT_USABLE;
}

static unsigned int judge_ipv4(const struct ifaddrs *entry, const struct route *route, char *text)
{
	struct in_addr address = ((struct sockaddr_in *)entry->ifa_addr)->sin_addr;
	struct in_addr mask = ((struct sockaddr_in *)entry->ifa_netmask)->sin_addr;
	unsigned int merits = MERIT_IPV4;

	inet_ntop(AF_INET, &address, text, INET6_ADDRSTRLEN);
	if (!strncmp(text, "127.", strlen("127.")))
		return 0;
	if (strncmp(text, "169.254.", strlen("169.254.")))
		merits |= MERIT_ASSIGNED;
	if (route->gateway && !((address.s_addr ^ route->gateway) & mask.s_addr))
		merits |= MERIT_NEAR_GATEWAY;
	return merits;
}

static unsigned int judge_ipv6(const struct ifaddrs *entry, char *text)
{
	const struct in6_addr *address = &((struct sockaddr_in6 *)entry->ifa_addr)->sin6_addr;
	unsigned int flags;

	if (IN6_IS_ADDR_LINKLOCAL(address) || IN6_IS_ADDR_LOOPBACK(address))
		return 0;
	flags = ipv6_flags(address);
	if (flags & IFA_F_DADFAILED)
		return 0;

	inet_ntop(AF_INET6, address, text, INET6_ADDRSTRLEN);
	if (flags & (IFA_F_TEMPORARY | IFA_F_DEPRECATED))
		return MERIT_ASSIGNED;
	return MERIT_ASSIGNED | MERIT_PERMANENT;
}

/* Returns the merits of @entry's address, which it writes to @text; or 0 if it is of no use. */
static unsigned int judge(const struct ifaddrs *entry, const struct route *route, char *text)
{
	unsigned int of_address = 0, of_interface;

	if (entry->ifa_addr && entry->ifa_addr->sa_family == AF_INET)
		of_address = judge_ipv4(entry, route, text);
	else if (entry->ifa_addr && entry->ifa_addr->sa_family == AF_INET6)
		of_address = judge_ipv6(entry, text);
	if (!of_address)
		return 0;

	of_interface = judge_interface(entry, route);
	return of_interface ? of_interface | of_address : 0;
}

static void choose(struct address *address)
{
	struct route route = default_route();
	struct ifaddrs *list, *entry;
	unsigned int merits, best = 0;
	char text[INET6_ADDRSTRLEN];

	if (getifaddrs(&list))
		return;

	address->text[0] = '\0';
	for (entry = list; entry; entry = entry->ifa_next) {
		merits = judge(entry, &route, text);
		if (merits > best) {
			best = merits;
			strcpy(address->text, text);
		}
	}
	freeifaddrs(list);
	address->is_current = address->changes >= 0;
}

/* With no socket, the address is chosen anew at each tick. A copy of /proc announces nothing. */
void address_start(struct address *address)
{
	const struct sockaddr_nl groups = {
		.nl_family = AF_NETLINK,
		.nl_groups = RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV4_ROUTE |
			     RTMGRP_IPV6_IFADDR,
	};
	int fd = files_are_a_copy() ? -1 :
		 socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_ROUTE);

	if (fd >= 0 && bind(fd, (const struct sockaddr *)&groups, sizeof(groups))) {
		close(fd);
		fd = -1;
	}
	*address = (struct address){ .changes = fd };
}

void address_update(struct address *address)
{
	char byte;

	/* What the announcements say does not matter. ENOBUFS means that some were lost. */
	while (address->changes >= 0 &&
	       (recv(address->changes, &byte, 1, 0) > 0 || errno == ENOBUFS))
		address->is_current = false;

	if (!address->is_current)
		choose(address);
}
