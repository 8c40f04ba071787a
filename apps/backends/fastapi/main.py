import os
import secrets
import time

from fastapi import Body, Depends, FastAPI, HTTPException, UploadFile
from fastapi.middleware.cors import CORSMiddleware
from fastapi.security import OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, constr

app = FastAPI()
app.add_middleware(
    CORSMiddleware,
    allow_origins=[os.environ["APP_ORIGIN"]],
    allow_methods=["GET", "POST", "PUT", "PATCH", "DELETE"],
    allow_headers=["Authorization", "Idempotency-Key"],
    expose_headers=["Retry-After"],
)

access_tokens, refresh_tokens, last_report = {}, {}, {}
tickets = [{"title": f"Ticket {number}", "detail": "Open"} for number in range(1, 6)]


class Ticket(BaseModel):
    title: constr(max_length=20)
    detail: constr(min_length=1)


def issue_tokens(user):
    access, refresh = secrets.token_hex(), secrets.token_hex()
    access_tokens[access] = refresh_tokens[refresh] = user
    return {"access_token": access, "refresh_token": refresh, "token_type": "bearer"}


def current_user(token=Depends(OAuth2PasswordBearer(tokenUrl="/api/token"))):
    if token not in access_tokens:
        raise HTTPException(401, "The token is not valid.")
    return access_tokens[token]


@app.post("/api/token")
def sign_in(form: OAuth2PasswordRequestForm = Depends()):
    if (form.username, form.password) != ("ann", "open sesame"):
        raise HTTPException(401, "The name or the password is wrong.")
    return issue_tokens(form.username)


@app.post("/api/token/refresh")
def refresh(refresh_token: str = Body(embed=True)):
    if refresh_token not in refresh_tokens:
        raise HTTPException(401, "The token is not valid.")
    return issue_tokens(refresh_tokens.pop(refresh_token))


@app.get("/api/tickets/", dependencies=[Depends(current_user)])
def list_tickets(page: int = 1):
    return {"items": tickets[page * 2 - 2 : page * 2], "has_more": page * 2 < len(tickets)}


@app.post("/api/tickets/", dependencies=[Depends(current_user)])
def create_ticket(ticket: Ticket):
    tickets.append(ticket)
    return ticket


@app.post("/api/attachments", dependencies=[Depends(current_user)])
async def attach(file: UploadFile):
    return {"name": file.filename, "size": len(await file.read())}


@app.get("/api/report/")
def report(user=Depends(current_user)):
    wait = round(last_report.get(user, 0) + 60 - time.time())
    if wait > 0:
        raise HTTPException(429, "One report a minute.", {"Retry-After": str(wait)})
    last_report[user] = time.time()
    return {"open": len(tickets)}
