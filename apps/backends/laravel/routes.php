<?php

use Illuminate\Auth\GenericUser;
use Illuminate\Http\Request;
use Illuminate\Pagination\LengthAwarePaginator;
use Illuminate\Support\Facades\{Auth, Cache, Route};
use Illuminate\Support\Str;

// Debian has neither Sanctum nor Passport. These tokens are answered as Passport answers its own.
function issueTokens(string $user): array
{
    [$access, $refresh] = [Str::random(40), Str::random(40)];
    Cache::putMany(["access:$access" => $user, "refresh:$refresh" => $user], 900);
    return ['access_token' => $access, 'refresh_token' => $refresh, 'expires_in' => 900];
}

Auth::viaRequest('bearer', function (Request $request) {
    $user = Cache::get('access:'.$request->bearerToken());
    return $user ? new GenericUser(['id' => $user]) : null;
});

Route::post('token', function (Request $request) {
    abort_unless($request->username === 'ann' && $request->password === 'open sesame', 401, 'The name or the password is wrong.');
    return issueTokens($request->username);
});

Route::post('token/refresh', fn (Request $request) => issueTokens(
    Cache::pull('refresh:'.$request->refresh_token) ?? abort(401, 'The token is not valid.')
));

Route::middleware('auth')->group(function () {
    Route::get('tickets', function (Request $request) {
        $tickets = collect(range(1, 5))->map(fn ($number) => ['title' => "Ticket $number", 'detail' => 'Open']);
        $page = $tickets->forPage(LengthAwarePaginator::resolveCurrentPage(), 2)->values();
        return new LengthAwarePaginator($page, $tickets->count(), 2, null, ['path' => $request->url()]);
    });

    Route::post('tickets', fn (Request $request) => response(
        $request->validate(['title' => 'required|max:20', 'detail' => 'required']), 201
    ));

    Route::post('attachments', function (Request $request) {
        ['file' => $file] = $request->validate(['file' => 'required|file']);
        return response(['name' => $file->getClientOriginalName(), 'size' => $file->getSize()], 201);
    });

    Route::get('report', fn () => ['open' => 5])->middleware('throttle:1,1');
});
