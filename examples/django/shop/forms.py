from django import forms

from .models import Line, Order


class OrderForm(forms.ModelForm):
    class Meta:
        model = Order
        fields = ["title", "price", "paid", "tags", "attachment"]


LineFormSet = forms.inlineformset_factory(
    Order,
    Line,
    fields=["sku", "qty", "position"],
    widgets={"position": forms.HiddenInput(attrs={"class": "position"})},
    extra=0,
)
