# SPDX-License-Identifier: GPL-2.0
"""What vfd.rplcd and vfd.lcddriver share.

Programs for those libraries believe that they drive an HD44780. So they get one in memory
(controller), and what it would show is copied to a Display (glass).
"""
