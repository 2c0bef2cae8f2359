from django.core.validators import MinValueValidator, RegexValidator
from django.db import models


class Tag(models.Model):
    name = models.CharField(max_length=50)

    def __str__(self):
        return self.name


class Order(models.Model):
    title = models.CharField(max_length=100)
    price = models.DecimalField(max_digits=10, decimal_places=2, validators=[MinValueValidator(0)])
    paid = models.BooleanField(default=False)
    tags = models.ManyToManyField(Tag, blank=True)
    attachment = models.FileField(blank=True)


class Line(models.Model):
    order = models.ForeignKey(Order, related_name="lines", on_delete=models.CASCADE)
    sku = models.CharField(
        max_length=20,
        validators=[RegexValidator(r"^[A-Z0-9-]+\Z", "Use capitals, digits and dashes.")],
    )
    qty = models.PositiveIntegerField(validators=[MinValueValidator(1)])
    position = models.PositiveIntegerField()

    class Meta:
        ordering = ["position"]
