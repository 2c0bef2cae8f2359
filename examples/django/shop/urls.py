from django.contrib.auth.views import LoginView
from django.urls import path

from . import api, views

urlpatterns = [
    path("accounts/login/", LoginView.as_view()),
    path("orders/<int:pk>/", views.edit_order),
    path("orders/<int:pk>/plain/", views.edit_order, {"template": "shop/order_plain.html"}),
    path("rest/orders/<int:pk>/", views.edit_order_by_api),
    path("api/orders/<int:pk>/", api.OrderView.as_view(), name="api-order"),
]
