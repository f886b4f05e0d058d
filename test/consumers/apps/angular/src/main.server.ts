import {
  bootstrapApplication,
  provideClientHydration,
  type BootstrapContext,
} from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideServerRendering } from '@angular/ssr';
import { Site } from './site';

const providers = [
  provideRouter([{ path: '', children: [] }]),
  provideClientHydration(),
  provideServerRendering(),
];

export default (context: BootstrapContext) => bootstrapApplication(Site, { providers }, context);
