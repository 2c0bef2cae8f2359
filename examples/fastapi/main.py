"""DATABASE=/tmp/orders.sqlite3 python3 -m uvicorn main:app --port 8000"""
import os
import re
import secrets
from pathlib import Path

from fastapi import APIRouter, Depends, FastAPI, Form, Header, HTTPException, Request, UploadFile
from fastapi.responses import RedirectResponse
from fastapi.staticfiles import StaticFiles
from fastapi.templating import Jinja2Templates
from pydantic import BaseModel, PositiveInt, condecimal, validator
from starlette.middleware.sessions import SessionMiddleware

from database import UPLOADS, connect, read_order, write_order

HERE = Path(__file__).resolve().parent

app = FastAPI()
app.add_middleware(SessionMiddleware, secret_key=os.getenv("SECRET_KEY", secrets.token_hex()))
# In your app, copy smart-form.min.js among the static files.
app.mount("/static", StaticFiles(directory=HERE.parent.parent / "dist"))
templates = Jinja2Templates(directory=HERE / "templates")


class Line(BaseModel):
    id: int | None = None
    sku: str
    qty: PositiveInt

    @validator("sku")
    def sku_is_plain(cls, sku):
        if not re.fullmatch(r"[A-Z0-9-]+", sku):
            raise ValueError("Use capitals, digits and dashes.")
        return sku


class Order(BaseModel):
    title: str
    price: condecimal(ge=0, decimal_places=2)
    paid: bool
    tags: set[int]
    lines: list[Line]

    @validator("title")
    def title_is_given(cls, title):
        if not title.strip():
            raise ValueError("A title is required.")
        return title


def check_token(request, token):
    expected = request.session.get("csrf")
    if not expected or not secrets.compare_digest(token.encode(), expected.encode()):
        raise HTTPException(403, "The CSRF token is wrong.")


def signed_in(request: Request, x_csrf_token: str = Header("")):
    if "user" not in request.session:
        raise HTTPException(401, "Sign in first.")
    check_token(request, x_csrf_token)


def existing_order(id: int, db=Depends(connect)):
    order = read_order(db, id)
    if order is None:
        raise HTTPException(404, "There is no such order.")
    return order


@app.get("/login")
def login_page(request: Request):
    request.session.setdefault("csrf", secrets.token_hex())
    return templates.TemplateResponse("login.html", {"request": request})


@app.post("/login")
def login(request: Request, username: str = Form(), password: str = Form(), csrf: str = Form()):
    check_token(request, csrf)
    # One fixed account stands in for a table of users.
    if (username, password) != ("demo", "demo"):
        return RedirectResponse("/login", 303)
    request.session.update(user=username, csrf=secrets.token_hex())
    return RedirectResponse("/orders/1", 303)


@app.get("/orders/{id}")
def order_page(request: Request, id: int, db=Depends(connect)):
    if "user" not in request.session:
        return RedirectResponse("/login", 303)
    tags = db.execute("SELECT id, name FROM tags").fetchall()
    context = {"request": request, "id": id, "record": existing_order(id, db), "tags": tags}
    return templates.TemplateResponse("order.html", context)


api = APIRouter(prefix="/api/orders", dependencies=[Depends(signed_in), Depends(existing_order)])


@api.put("/{id}")
def update_order(id: int, order: Order, db=Depends(connect)):
    write_order(db, id, order)
    return read_order(db, id)


@api.put("/{id}/attachment")
def update_attachment(id: int, attachment: UploadFile, db=Depends(connect)):
    name = secrets.token_hex(16)
    (UPLOADS / name).write_bytes(attachment.file.read())
    with db:
        db.execute("UPDATE orders SET attachment = ? WHERE id = ?", [name, id])
    return {"attachment": name}


app.include_router(api)
