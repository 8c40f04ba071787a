<?php

class Cors
{
    public function handle($request, Closure $next)
    {
        $response = $request->isMethod('OPTIONS') ? response()->noContent() : $next($request);
        $response->headers->add([
            'Access-Control-Allow-Origin' => env('APP_ORIGIN'),
            'Access-Control-Allow-Methods' => 'GET, POST, PUT, PATCH, DELETE',
            'Access-Control-Allow-Headers' => 'Authorization, Content-Type, Idempotency-Key',
            'Access-Control-Expose-Headers' => 'Retry-After',
        ]);
        return $response;
    }
}
