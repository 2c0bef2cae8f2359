from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.shortcuts import get_object_or_404, redirect, render

from .api import OrderSerializer
from .forms import LineFormSet, OrderForm
from .models import Order, Tag


@login_required
def edit_order(request, pk, template="shop/order_form.html"):
    order = get_object_or_404(Order, pk=pk)
    if request.method == "POST":
        form = OrderForm(request.POST, request.FILES, instance=order)
        formset = LineFormSet(request.POST, instance=order)
        if form.is_valid() and formset.is_valid():
            with transaction.atomic():
                form.save()
                formset.save()
            return redirect(request.path)
    else:
        form = OrderForm(instance=order)
        formset = LineFormSet(instance=order)
    return render(request, template, {"order": order, "form": form, "formset": formset})


@login_required
def edit_order_by_api(request, pk):
    order = get_object_or_404(Order, pk=pk)
    context = {"order": order, "record": OrderSerializer(order).data, "tags": Tag.objects.all()}
    return render(request, "shop/order_api.html", context)
