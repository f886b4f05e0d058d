"""Clicks the link, button or menu item with the given name, as assistive technology does."""
import sys

import pyatspi

ROLES = (pyatspi.ROLE_LINK, pyatspi.ROLE_PUSH_BUTTON, pyatspi.ROLE_MENU_ITEM, pyatspi.ROLE_MENU)
title, name = sys.argv[1:]

page = pyatspi.findDescendant(
    pyatspi.Registry.getDesktop(0),
    lambda each: each.getRole() == pyatspi.ROLE_DOCUMENT_WEB and each.name == title,
    breadth_first=True,
)
control = pyatspi.findDescendant(page, lambda each: each.name == name and each.getRole() in ROLES)
control.queryAction().doAction(0)
