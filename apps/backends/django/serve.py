"""Makes the database and its one user, and runs Django's development server."""
import os

import django
from django.contrib.auth import get_user_model
from django.core.management import call_command

os.environ["DJANGO_SETTINGS_MODULE"] = "settings"
django.setup()
call_command("migrate", verbosity=0)
get_user_model().objects.create_user("ann", password="open sesame")
call_command("runserver", "127.0.0.1:" + os.environ["PORT"], use_reloader=False)
