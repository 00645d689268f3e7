/* SPDX-License-Identifier: GPL-2.0 */
/*
 * vfdctl's one way past <vfd.h>, for simulate, preview, serve, check and attach alone.
 * They make or set up a port of their own, which needs the models' descriptions and
 * libvfd's private calls. The server also answers libvfd's requests.
 */
#ifndef VFDCTL_ENGINE_H
#define VFDCTL_ENGINE_H

#include "bus/shared/backpack.h"
#include "bus/shared/packet.h"
#include "bus/tty-ioctl.h"
#include "buses.h"
#include "direct.h"
#include "remote.h"

#endif
