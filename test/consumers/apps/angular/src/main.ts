import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { App } from './app';
import { Site } from './site';

const router = provideRouter([{ path: '**', children: [] }]);

if (document.querySelector('app-root > *')) {
  bootstrapApplication(Site, { providers: [router, provideClientHydration()] });
} else bootstrapApplication(App, { providers: [router] });
