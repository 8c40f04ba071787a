from django.urls import path
from rest_framework import generics, serializers
from rest_framework.decorators import api_view, throttle_classes
from rest_framework.response import Response
from rest_framework.throttling import UserRateThrottle
from rest_framework_simplejwt.views import TokenObtainPairView, TokenRefreshView

tickets = [{"title": f"Ticket {number}", "detail": "Open"} for number in range(1, 6)]


class TicketSerializer(serializers.Serializer):
    title = serializers.CharField(max_length=20)
    detail = serializers.CharField()
    assignee = serializers.CharField(required=False)

    def create(self, ticket):
        if ticket.get("assignee") == "bob":
            raise serializers.ValidationError({"assignee": "Is on leave."})
        tickets.append(ticket)
        return ticket


class Tickets(generics.ListCreateAPIView):
    serializer_class = TicketSerializer
    queryset = tickets


class OncePerMinute(UserRateThrottle):
    rate = "1/min"


@api_view(["POST"])
def attach(request):
    file = request.data["file"]
    return Response({"name": file.name, "size": file.size}, status=201)


@api_view(["GET"])
@throttle_classes([OncePerMinute])
def report(request):
    return Response({"open": len(tickets)})


urlpatterns = [
    path("api/token/", TokenObtainPairView.as_view()),
    path("api/token/refresh/", TokenRefreshView.as_view()),
    path("api/tickets/", Tickets.as_view()),
    path("api/attachments/", attach),
    path("api/report/", report),
]
