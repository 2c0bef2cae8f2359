"""
export DATABASE=/tmp/orders.sqlite3
python3 manage.py migrate --run-syncdb
python3 manage.py loaddata demo
python3 manage.py runserver 8000
"""
import os
import sys

from django.core.management import execute_from_command_line

if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shop.settings")
    execute_from_command_line(sys.argv)
