<?php

// Debian has the framework without a project's skeleton, so this file stands in for that.
require_once 'Illuminate/autoload.php';
require __DIR__.'/Cors.php';

use Illuminate\Foundation\Bootstrap;

class Kernel extends Illuminate\Foundation\Http\Kernel
{
    protected $bootstrappers = [
        Bootstrap\RegisterFacades::class,
        Bootstrap\RegisterProviders::class,
        Bootstrap\BootProviders::class,
    ];
    protected $middleware = [Cors::class];
    protected $routeMiddleware = ['auth' => Illuminate\Auth\Middleware\Authenticate::class, 'throttle' => Illuminate\Routing\Middleware\ThrottleRequests::class];
}

$data = getenv('DATA');
is_dir("$data/bootstrap/cache") || mkdir("$data/bootstrap/cache", 0700, true);
$app = new Illuminate\Foundation\Application($data);
$app['env'] = 'production';
$app->instance('config', new Illuminate\Config\Repository([
    'app' => ['locale' => 'en', 'providers' => [
        Illuminate\Auth\AuthServiceProvider::class,
        Illuminate\Cache\CacheServiceProvider::class,
        Illuminate\Filesystem\FilesystemServiceProvider::class,
        Illuminate\Foundation\Providers\FoundationServiceProvider::class,
        Illuminate\Pagination\PaginationServiceProvider::class,
        Illuminate\Translation\TranslationServiceProvider::class,
        Illuminate\Validation\ValidationServiceProvider::class,
        Illuminate\View\ViewServiceProvider::class,
    ]],
    'auth' => ['defaults' => ['guard' => 'api'], 'guards' => ['api' => ['driver' => 'bearer']]],
    'cache' => ['default' => 'file', 'stores' => ['file' => ['driver' => 'file', 'path' => "$data/cache"]]],
    'logging' => ['default' => 'stderr', 'channels' => ['stderr' => ['driver' => 'errorlog']]],
    'view' => ['paths' => [], 'compiled' => $data],
]));
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);
$app->booted(fn () => $app['router']->prefix('api')->group(__DIR__.'/routes.php'));

$app->make(Kernel::class)->handle(Illuminate\Http\Request::capture())->send();
