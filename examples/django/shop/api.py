from django.db import transaction
from rest_framework import authentication, generics, permissions, renderers, serializers

from .models import Line, Order


class SessionAuthentication(authentication.SessionAuthentication):
    # Without a challenge, a lapsed session gets the same 403 as a missing permission, not 401.
    def authenticate_header(self, request):
        return "Session"


class LineSerializer(serializers.ModelSerializer):
    id = serializers.IntegerField(required=False, allow_null=True)

    class Meta:
        model = Line
        fields = ["id", "sku", "qty"]


class OrderSerializer(serializers.ModelSerializer):
    # A multipart body has no entry for a list that is empty.
    lines = LineSerializer(many=True, default=list)

    class Meta:
        model = Order
        fields = ["title", "price", "paid", "tags", "lines", "attachment"]

    @transaction.atomic
    def update(self, order, validated_data):
        unseen = {line.id: line for line in order.lines.all()}
        for position, data in enumerate(validated_data.pop("lines"), start=1):
            line = unseen.pop(data.get("id"), None) or Line(order=order)
            line.sku, line.qty, line.position = data["sku"], data["qty"], position
            line.save()
        order.lines.filter(id__in=unseen).delete()
        return super().update(order, validated_data)


class OrderView(generics.RetrieveUpdateAPIView):
    queryset = Order.objects.all()
    serializer_class = OrderSerializer
    authentication_classes = [SessionAuthentication]
    permission_classes = [permissions.IsAuthenticated]
    # data="form" asks for HTML, and would get the browsable API.
    renderer_classes = [renderers.JSONRenderer]
