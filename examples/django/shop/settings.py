import os
from pathlib import Path

BASE_DIR = Path(__file__).resolve().parent.parent
DATABASE = Path(os.environ["DATABASE"])

DEBUG = True
SECRET_KEY = os.environ.get("SECRET_KEY", "for-development-only")
ROOT_URLCONF = "shop.urls"
LOGIN_REDIRECT_URL = "/orders/1/"
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATABASE}}
MEDIA_ROOT = DATABASE.parent / "uploads"
STATIC_URL = "/static/"
# In your app, copy smart-form.min.js among the static files.
STATICFILES_DIRS = [BASE_DIR.parent.parent / "dist"]

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "rest_framework",
    "shop",
]

MIDDLEWARE = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {"context_processors": ["django.template.context_processors.request"]},
    }
]
